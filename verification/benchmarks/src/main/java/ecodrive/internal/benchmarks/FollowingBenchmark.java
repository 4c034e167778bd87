package ecodrive.internal.benchmarks;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.Cycle;
import ecodrive.internal.proving.IdmFollower;
import ecodrive.internal.proving.MappedVehicles;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.RandomDrive;
import ecodrive.internal.proving.Scenario;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Random drives in traffic, and the saving behind a leader that drives a test cycle. The arguments
 * are the folders of the examples and of third parties' data.
 */
public final class FollowingBenchmark {
  private static final long FIRST_SEED = 30_000;
  private static final int CASES = 300;
  private static final double MAX_HEADWAY = 4;
  private static final double FIRST_GAP = 4;

  /** In m/s². */
  private static final double BRAKES = 8;

  private FollowingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    List<Set<RandomDrive.Fault>> faults =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .mapToObj(seed -> new RandomDrive(seed).faults().keySet())
            .toList();
    Markdown.header(
        "drives",
        "avoidable collision",
        "rolled back",
        "braked harshly with no threat",
        "did not arrive");
    List<String> cells = new ArrayList<>(List.of(String.valueOf(CASES)));
    for (RandomDrive.Fault fault : RandomDrive.Fault.values()) {
      cells.add(
          Markdown.count(
              IntStream.range(0, CASES)
                  .filter(i -> faults.get(i).contains(fault))
                  .mapToObj(i -> FIRST_SEED + i)
                  .toList()));
    }
    Markdown.row(cells);
    Path data = Path.of(arguments[1]);
    if (Files.exists(data.resolve("cycles"))) {
      Markdown.paragraph("Behind a leader that drives a cycle:\n");
      Markdown.header("vehicle", "UDDS", "US06", "WLTC 3b");
      row("example petrol", MappedVehicles.read(Path.of(arguments[0], "vehicles"), "petrol"), data);
      for (String name : List.of("petrol", "corolla", "id3", "bolt")) {
        row(name, MappedVehicles.read(data.resolve("powertrains"), name), data);
      }
    }
  }

  private static void row(String name, Vehicle vehicle, Path data) throws IOException {
    List<String> cells = new ArrayList<>(List.of(name));
    for (String file : List.of("udds.csv", "us06.csv", "wltc_3b.csv")) {
      Cycle cycle = Cycle.read(data.resolve("cycles").resolve(file));
      Scenario road =
          cycle.scenario(vehicle.with(VehicleParameter.MIN_FORCE, -BRAKES * vehicle.mass()));
      Outcome trip =
          FreshMemory.with(
              memory ->
                  Commute.drive(
                      road.controller(Mode.PLANNED, memory)
                          .useElevation(true)
                          .maxHeadway(MAX_HEADWAY)
                          .build(),
                      road.plainDay().with(cycle.leader(FIRST_GAP)),
                      road.maxSpeed()));
      cells.add(
          Markdown.number(
                  100 * (1 - trip.energy() / IdmFollower.energy(road, cycle.leader(FIRST_GAP))), 1)
              + " %");
    }
    Markdown.row(cells);
  }
}
