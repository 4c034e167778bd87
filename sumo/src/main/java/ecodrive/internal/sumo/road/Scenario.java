package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A SUMO configuration, and how it is run. */
public record Scenario(SumoInstallation installation, Path configuration) {
  /** The longest wait for a departure or an arrival, in s of simulated time. */
  public static final double LONGEST_WAIT = 24 * 3600;

  /** A vehicle that stands for longer than this, in s, other than at a stop, is in a gridlock. */
  public static final double LONGEST_STANDSTILL = 1800;

  /** The name of the driver that the scenario itself gives its vehicles. */
  public static final String OWN_DRIVER = "sumo";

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
          "--human-readable-time=false");

  /** SUMO 1.15 does not know this option, so it is overridden only where the user has set it. */
  private static final String OUTPUT_FORMAT = "output.format";

  private static final Pattern OUTPUTS =
      Pattern.compile("output|dump|tripinfo|summary|vehroute|additional|^a$");

  /**
   * Starts SUMO with the traffic of one seed.
   *
   * @param driver goes into the name of each output file, so that none is overwritten
   */
  public Sumo start(int seed, String driver, List<String> moreOptions) {
    return Sumo.start(installation, configuration, options(seed, driver, moreOptions), PATIENCE);
  }

  /** The same in sumo-gui, which runs at once and closes at the end. */
  public Sumo startWithGui(int seed, String driver, List<String> moreOptions) {
    List<String> options = options(seed, driver, moreOptions);
    options.addAll(List.of("--start=true", "--quit-on-end=true", "--game=false", "--delay=0"));
    return Sumo.start(installation.withGui(), configuration, options, GUI_PATIENCE);
  }

  private List<String> options(int seed, String driver, List<String> moreOptions) {
    List<String> options = new ArrayList<>(OPTIONS);
    if (setting(OUTPUT_FORMAT::equals).isPresent()) {
      options.add("--" + OUTPUT_FORMAT + "=xml");
    }
    options.add("--output-prefix=" + outputPrefix(driver));
    options.add("--seed=" + seed);
    options.addAll(moreOptions);
    return options;
  }

  /** What SUMO puts before the name of each output file. */
  public static String outputPrefix(String driver) {
    return "ecodrive-" + driver + "-";
  }

  /** The one file that SUMO has written into a folder, under whatever name it has given it. */
  public static Path outputIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("SUMO wrote nothing into " + folder));
    }
  }

  /** Whether it may write outputs, as the detectors in an additional file do. */
  public boolean mayWriteOutputs() {
    return setting(name -> OUTPUTS.matcher(name).find()).isPresent();
  }

  /** Whether a vehicle that finds no room to enter is dropped. */
  boolean discardsVehicles() {
    return setting("max-depart-delay"::equals).isPresent();
  }

  /** The value of the first option with such a name. */
  private Optional<String> setting(Predicate<String> option) {
    try {
      XmlFile xml = new XmlFile(TextFile.read(configuration, CONFIGURATION_MEGABYTES));
      while (xml.nextElement()) {
        if (option.test(xml.name()) && !xml.attribute("value").isEmpty()) {
          return Optional.of(xml.attribute("value"));
        }
      }
    } catch (IllegalArgumentException e) {
      // SUMO says in its own words what is wrong with it.
    }
    return Optional.empty();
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
