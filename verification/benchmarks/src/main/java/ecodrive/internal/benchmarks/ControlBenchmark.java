package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.Day;
import ecodrive.internal.proving.Meter;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.Scenario;
import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * What a trip costs in time: its preparation, and its samples. Each call prints one row, since the
 * cold figures need a JVM of their own.
 *
 * <pre>ControlBenchmark header | NAME ROUTE DEADLINE MEMORY TRIPS [MAP]</pre>
 *
 * <p>It drives that many planned trips on from the memory, and reports the last. With an energy
 * map, the car follows it and has its meter connected.
 */
public final class ControlBenchmark {
  private ControlBenchmark() {}

  public static void main(String[] arguments) {
    if (arguments.length == 1) {
      Markdown.header("case", "trip", "preparation s", "sample: median µs", "p99 µs", "worst µs");
      return;
    }
    Scenario scenario =
        Scenario.of(Routes.read(Path.of(arguments[1])), Double.parseDouble(arguments[2]));
    Day day = scenario.plainDay();
    if (arguments.length > 5) {
      scenario = scenario.with(scenario.vehicle().with(EnergyMaps.read(Path.of(arguments[5]))));
      day = scenario.plainDay().withMeter(Meter.EXACT);
    }
    Path memory = Path.of(arguments[3]);
    for (int trip = 1; trip < Integer.parseInt(arguments[4]); trip++) {
      scenario.drive(Mode.PLANNED, memory, day);
    }
    long start = System.nanoTime();
    EcoDriveController controller = scenario.controller(Mode.PLANNED, memory).build();
    double preparation = (System.nanoTime() - start) / 1e9;
    Outcome trip = Commute.drive(controller, day, scenario.maxSpeed());
    // The sample that finds the vehicle arrived solves nothing, and writes the trip to disk.
    double[] times =
        trip.rows().stream()
            .filter(row -> !row.command().arrived())
            .mapToDouble(row -> row.nanoseconds() / 1e3)
            .toArray();
    Arrays.sort(times);
    Markdown.row(
        arguments[0],
        number(controller.trip(), 0),
        number(preparation, 2),
        number(times[times.length / 2], 0),
        number(times[times.length * 99 / 100], 0),
        number(times[times.length - 1], 0));
  }
}
