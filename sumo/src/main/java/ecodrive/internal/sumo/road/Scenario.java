package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A SUMO configuration, and how it is run. */
public record Scenario(SumoInstallation installation, Path configuration) {
  /** The longest wait for a departure or an arrival, in s of simulated time. */
  public static final double LONGEST_WAIT = 24 * 3600;

  /** A vehicle that stands for longer than this, in s, other than at a stop, is in a gridlock. */
  public static final double LONGEST_STANDSTILL = 1800;

  /** SUMO puts this before each output file's name, so that none of the user's is overwritten. */
  static final String OUTPUT_PREFIX = "ecodrive-";

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Someone who watches may pause the simulation. */
  private static final Duration GUI_PATIENCE = Duration.ofDays(7);

  private static final int CONFIGURATION_MEGABYTES = 10;

  private static final List<String> OPTIONS =
      List.of(
          "--random=false",
          "--num-clients=1",
          "--mesosim=false",
          // Validation would look schemas up on the internet.
          "--xml-validation=never",
          "--xml-validation.net=never",
          "--xml-validation.routes=never",
          "--no-step-log=true",
          "--no-warnings=true",
          // By default SUMO overlooks collisions in junctions, and teleports after the others.
          "--collision.check-junctions=true",
          "--collision.action=warn",
          "--emissions.volumetric-fuel=false",
          "--human-readable-time=false",
          "--output-prefix=" + OUTPUT_PREFIX);

  /** SUMO 1.15 does not know this option, so it is overridden only where the user has set it. */
  private static final String OUTPUT_FORMAT = "output.format";

  /** Starts SUMO with the traffic of one seed. */
  public Sumo start(int seed, List<String> moreOptions) {
    return Sumo.start(installation, configuration, options(seed, moreOptions), PATIENCE);
  }

  /** The same in sumo-gui, which runs at once and closes at the end. */
  public Sumo startWithGui(int seed, List<String> moreOptions) {
    List<String> options = options(seed, moreOptions);
    options.addAll(List.of("--start=true", "--quit-on-end=true", "--game=false", "--delay=0"));
    return Sumo.start(installation.withGui(), configuration, options, GUI_PATIENCE);
  }

  private List<String> options(int seed, List<String> moreOptions) {
    List<String> options = new ArrayList<>(OPTIONS);
    if (sets(OUTPUT_FORMAT)) {
      options.add("--" + OUTPUT_FORMAT + "=xml");
    }
    options.add("--seed=" + seed);
    options.addAll(moreOptions);
    return options;
  }

  private boolean sets(String option) {
    try {
      XmlFile xml = new XmlFile(TextFile.read(configuration, CONFIGURATION_MEGABYTES));
      while (xml.nextElement()) {
        if (xml.name().equals(option)) {
          return true;
        }
      }
    } catch (IllegalArgumentException e) {
      // SUMO says in its own words what is wrong with it.
    }
    return false;
  }

  /** The time in s after which no vehicle is waited for. Ask before the first step. */
  public static double lastDeparture(Traci traci) {
    double end = traci.ask(Simulation.endTime());
    return end >= 0 ? end : traci.ask(Simulation.time()) + LONGEST_WAIT;
  }

  /** What happened to a vehicle at a time in s, as one line. */
  public static String incident(int seed, double time, String vehicleId, String what) {
    return String.format(
        Locale.ROOT, "seed %d, at %.0f s: vehicle '%s' %s", seed, time, vehicleId, what);
  }
}
