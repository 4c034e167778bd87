package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.sumo.traci.Traci;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A SUMO configuration and the vehicle in it that we drive. */
public record Scenario(SumoInstallation installation, Path configuration, String vehicleId) {
  /** SUMO puts this before each output file's name, so that none of the user's is overwritten. */
  static final String OUTPUT_PREFIX = "ecodrive-";

  /** The longest wait for a departure or an arrival, in s of simulated time. */
  public static final double LONGEST_WAIT = 24 * 3600;

  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final int IDS_TO_SUGGEST = 5;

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
          "--output-prefix=" + OUTPUT_PREFIX);

  /** Starts SUMO with the traffic of one seed. */
  public Sumo start(int seed, String... moreOptions) {
    List<String> options = new ArrayList<>(OPTIONS);
    options.add("--seed=" + seed);
    options.addAll(List.of(moreOptions));
    return Sumo.start(installation, configuration, options, PATIENCE);
  }

  /**
   * Runs the simulation until the vehicle has entered the road.
   *
   * @throws IllegalArgumentException if it never does
   */
  public void awaitDeparture(Traci traci) {
    double end = traci.ask(Simulation.endTime());
    double limit = end >= 0 ? end : traci.ask(Simulation.time()) + LONGEST_WAIT;
    List<String> others = new ArrayList<>();
    while (true) {
      traci.step();
      Supplier<Double> time = traci.askLater(Simulation.time());
      Supplier<Integer> expected = traci.askLater(Simulation.expectedVehicles());
      List<String> departed = traci.ask(Simulation.departed());
      if (departed.contains(vehicleId)) {
        return;
      }
      departed.stream().limit(IDS_TO_SUGGEST - others.size()).forEach(others::add);
      if (expected.get() == 0 || time.get() >= limit) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "%s: no vehicle '%s' has departed when the simulation ends at %.0f s; %s",
                configuration,
                vehicleId,
                time.get(),
                others.isEmpty()
                    ? "nor has any other"
                    : "the first that do are " + String.join(", ", others)));
      }
    }
  }

  /** The error for a vehicle whose trip SUMO did not let it drive. */
  public IllegalStateException lost(Traci traci, int seed, String what) {
    return new IllegalStateException(
        String.format(
            Locale.ROOT,
            "seed %d, at %.0f s: vehicle '%s' %s",
            seed,
            traci.ask(Simulation.time()),
            vehicleId,
            what));
  }

  /** Throws if SUMO teleported this vehicle in the last step. */
  public void requireNoTeleport(Traci traci, int seed, String id) {
    if (traci.ask(Simulation.teleported()).contains(id)) {
      throw lost(
          traci,
          seed,
          "was stuck and SUMO teleported it, so the trip is void; lighten the traffic, or raise"
              + " time-to-teleport in the configuration");
    }
  }
}
