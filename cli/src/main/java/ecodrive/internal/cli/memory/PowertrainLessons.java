package ecodrive.internal.cli.memory;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.identification.MeteredPowertrain;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.vehicle.learning.LearnedPowertrain;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the meters of stored trips show of the powertrain, for a person to read.
 *
 * @param lines each of the form "name: value"
 */
public record PowertrainLessons(List<String> lines) {
  /** Of the trips that a road's next one would learn from; empty if they teach nothing. */
  public static Optional<PowertrainLessons> of(RoadMemory memory, double batteryEquivalent) {
    List<StoredTrip> loaded = memory.load(reportedByTheController -> {}).trips();
    return loaded.isEmpty()
        ? Optional.empty()
        : of(new LearnedRoad(memory.road().length(), loaded).trips(), batteryEquivalent);
  }

  static Optional<PowertrainLessons> of(List<StoredTrip> trips, double batteryEquivalent) {
    Vehicle vehicle = trips.get(trips.size() - 1).trip().summary().vehicle();
    return MeteredPowertrain.of(vehicle, batteryEquivalent, trips)
        .flatMap(metered -> metered.learn().map(learned -> describe(metered, learned)));
  }

  private static PowertrainLessons describe(MeteredPowertrain metered, LearnedPowertrain learned) {
    List<String> lines = new ArrayList<>(learned.describe());
    if (!metered.describesMeter(learned.agreement())) {
      lines.add(
          "guard: no map describes this meter well, so a mode drives only while it uses less"
              + " than cruise and coasting");
    }
    return new PowertrainLessons(List.copyOf(lines));
  }

  public Table table() {
    return new Table(
        "The powertrain, as learned from the meter",
        List.of("What", "Learned"),
        lines.stream().map(line -> List.of(line.split(": ", 2))).toList());
  }
}
