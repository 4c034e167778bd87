package ecodrive.internal.cli.memory;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.identification.MeteredPowertrain;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.vehicle.learning.Agreement;
import ecodrive.internal.vehicle.learning.LearnedPowertrain;
import ecodrive.internal.vehicle.learning.driveline.LearnedGears;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the meters of stored trips show of the powertrain, for a person to read.
 *
 * @param lines on the map over speed and force, each of the form "name: value"
 */
public record PowertrainLessons(List<String> lines, DrivelineLessons driveline) {
  /**
   * Of the trips that a road's next one would learn from; empty if they teach nothing.
   *
   * @param gears how many may be requested; 0 if none, or if that is not known
   */
  public static Optional<PowertrainLessons> of(
      RoadMemory memory, double batteryEquivalent, int gears) {
    List<StoredTrip> loaded = memory.load(reportedByTheController -> {}).trips();
    if (loaded.isEmpty()) {
      return Optional.empty();
    }
    LearnedRoad road = new LearnedRoad(memory.road().length(), loaded);
    Vehicle newest = road.trips().get(road.trips().size() - 1).trip().summary().vehicle();
    return of(road.tripsOf(newest), batteryEquivalent, gears);
  }

  static Optional<PowertrainLessons> of(
      List<StoredTrip> trips, double batteryEquivalent, int gears) {
    Vehicle vehicle = trips.get(trips.size() - 1).trip().summary().vehicle();
    return MeteredPowertrain.of(vehicle, batteryEquivalent, trips)
        .map(metered -> describe(metered, gears))
        .filter(lessons -> !lessons.lines.isEmpty() || !lessons.driveline.lines().isEmpty());
  }

  private static PowertrainLessons describe(MeteredPowertrain metered, int gears) {
    List<Sample> samples =
        metered.trips().stream().flatMap(stored -> stored.trip().samples().stream()).toList();
    DrivelineLessons driveline = DrivelineLessons.of(metered, samples, gears);
    Optional<LearnedPowertrain> steady = metered.learn();
    List<String> lines = new ArrayList<>();
    if (samples.stream().anyMatch(Sample::requests)) {
      lines.add(scope(samples, steady.isPresent()));
    }
    steady.ifPresent(learned -> lines.addAll(learned.describe()));
    // The guard judges the map that is driven by.
    boolean choosesGears = gears > 0 || samples.stream().anyMatch(at -> at.gearRequest() > 0);
    Optional<Agreement> agreement =
        driveline
            .gears()
            .filter(learned -> choosesGears)
            .map(LearnedGears::agreement)
            .or(() -> steady.map(LearnedPowertrain::agreement));
    if (agreement.isPresent() && !metered.describesMeter(agreement.get())) {
      lines.add(
          "guard: no map describes this meter well, so a mode drives only while it uses less"
              + " than cruise and coasting");
    }
    return new PowertrainLessons(List.copyOf(lines), driveline);
  }

  /** The map over speed and force is learned only from the time without requests. */
  private static String scope(List<Sample> samples, boolean learned) {
    long free = samples.stream().filter(sample -> !sample.requests()).count();
    return "left to the gearbox: %s %% of the time, %s"
        .formatted(
            Math.round(100.0 * free / samples.size()),
            learned ? "for which alone the next lines hold" : "too little to learn its ways from");
  }

  public Table table() {
    return new Table(
        "The powertrain, as learned from the meter",
        List.of("What", "Learned"),
        Stream.concat(driveline.lines().stream(), lines.stream())
            .map(line -> List.of(line.split(": ", 2)))
            .toList());
  }
}
