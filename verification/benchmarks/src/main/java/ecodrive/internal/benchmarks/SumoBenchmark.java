package ecodrive.internal.benchmarks;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.Main;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoDriver;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The controller against SUMO's driver on the bundled corridor, by SUMO's own measures. It prints
 * Markdown, and no figure depends on the machine's speed. After {@code mvn package}:
 *
 * <pre>
 * java -cp cli/target/ecodrive.jar:verification/benchmarks/target/classes \
 *     ecodrive.internal.benchmarks.SumoBenchmark [SEEDS [OUT]]
 * </pre>
 */
public final class SumoBenchmark {
  private static final int SEEDS = 30;
  private static final double NO_TOP_SPEED = 100;

  /** SUMO's driver is slowed, or hurried, in steps of this share of the limit. */
  private static final double FACTOR_STEP = 0.04;

  private static final int MOST_FACTOR_STEPS = 10;

  /** One driver's trips, one for each seed. */
  private record Trips(List<Measures> all) {
    double fuel() {
      return mean(Measures::fuel);
    }

    double time() {
      return mean(Measures::time);
    }

    private double mean(ToDoubleFunction<Measures> measure) {
      return all.stream().mapToDouble(measure).average().orElseThrow();
    }
  }

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  private final Commute commute;
  private final Trips ours;
  private final double deadline;

  private SumoBenchmark(Commute commute, Trips ours, double deadline) {
    this.commute = commute;
    this.ours = ours;
    this.deadline = deadline;
  }

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
    Path results =
        Path.of(arguments.length > 1 ? arguments[1] : "verification/benchmarks/target/sumo");
    System.exit(Shutdown.interruptibly(() -> run(seeds, results)));
  }

  private static int run(int seeds, Path results) {
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // The packaged FMUs give the same bits, but take longer.
    int status = Main.execute(log, log, "sumo", "--direct", "--trips=" + seeds, "--out=" + results);
    if (status != 0) {
      return status;
    }
    try (Scratch scratch = Scratch.create()) {
      SumoInstallation sumo = SumoInstallation.find(System.getenv());
      Scenario corridor = new Scenario(sumo, Corridor.unpack(scratch.path()), Corridor.VEHICLE_ID);
      double deadline = number(read(results.resolve("trips.csv")).get(0), "deadline_s");
      new SumoBenchmark(Survey.of(corridor, 1), trips(results, "controller"), deadline)
          .print(trips(results, "cruise"), trips(results, "sumo"));
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void print(Trips cruise, Trips sumo) {
    out.println(ours.all().size() + " seeds, deadline " + fixed(deadline, 1) + " s.");
    out.println();
    out.println(
        "| driver | mean fuel (g) | mean time (s) | on time | collisions | red lights"
            + " | the controller saves |");
    out.println("|---|---|---|---|---|---|---|");
    printRow("the controller", ours);
    printRow("`cruise`, no memory", cruise);
    printRow("SUMO's driver", sumo);
    printAtEqualTime("SUMO's driver", Map.of(), sumo);
    // Random dawdling costs fuel that any cruise control would save.
    Map<Property, Double> steady = Map.of(Property.IMPERFECTION, 0.0);
    Trips steadyTrips = bySumo(steady, 1);
    printRow("SUMO's driver without dawdling", steadyTrips);
    printAtEqualTime("SUMO's driver without dawdling", steady, steadyTrips);
  }

  private void printRow(String driver, Trips trips) {
    List<Measures> all = trips.all();
    printCells(
        driver,
        fixed(trips.fuel(), 1),
        fixed(trips.time(), 1),
        all.stream().filter(trip -> trip.onTime(deadline)).count() + " of " + all.size(),
        Integer.toString(all.stream().mapToInt(Measures::collisions).sum()),
        Integer.toString(all.stream().mapToInt(Measures::redLights).sum()),
        trips.equals(ours) ? "" : saving(trips.fuel()));
  }

  /** Changes the speed factor until the mean time passes ours, and interpolates the fuel. */
  private void printAtEqualTime(String driver, Map<Property, Double> habits, Trips atTheLimit) {
    double step = atTheLimit.time() < ours.time() ? -FACTOR_STEP : FACTOR_STEP;
    Trips before = atTheLimit;
    for (int i = 1; i <= MOST_FACTOR_STEPS; i++) {
      Trips after = bySumo(habits, 1 + i * step);
      double share = (ours.time() - before.time()) / (after.time() - before.time());
      if (share >= 0 && share <= 1) {
        double fuel = before.fuel() + share * (after.fuel() - before.fuel());
        String factor = fixed(1 + (i - 1 + share) * step, 3);
        String label = driver + ", at equal mean time (speed factor " + factor + ")";
        printCells(label, fixed(fuel, 1), fixed(ours.time(), 1), "", "", "", saving(fuel));
        return;
      }
      before = after;
    }
    printCells(driver + ": no speed factor gives an equal mean time", "", "", "", "", "", "");
  }

  private Trips bySumo(Map<Property, Double> habits, double speedFactor) {
    Map<Property, Double> all = new HashMap<>(habits);
    all.put(Property.SPEED_FACTOR, speedFactor);
    return new Trips(
        IntStream.rangeClosed(1, ours.all().size())
            .mapToObj(seed -> SumoDriver.drive(commute, Vehicle.CAR, NO_TOP_SPEED, seed, all))
            .map(trip -> trip.measures())
            .toList());
  }

  private String saving(double fuel) {
    return fixed(100 * (1 - ours.fuel() / fuel), 1) + " %";
  }

  private void printCells(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  private static Trips trips(Path results, String driver) throws IOException {
    List<Measures> trips = new ArrayList<>();
    for (Map<String, String> row : read(results.resolve("sumo-trips.csv"))) {
      if (driver.equals(row.get("driver"))) {
        double time = number(row, "arrival_s");
        double fuel = number(row, "phemlight_fuel_g");
        int collisions = (int) number(row, "collisions");
        int redLights = (int) number(row, "red_lights");
        trips.add(new Measures(!Double.isNaN(time), time, fuel, collisions, redLights));
      }
    }
    return new Trips(trips);
  }

  private static List<Map<String, String>> read(Path csv) throws IOException {
    List<String[]> lines = Files.readAllLines(csv).stream().map(s -> s.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, cells.length).forEach(i -> row.put(lines.get(0)[i], cells[i]));
      rows.add(row);
    }
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Decimals.parse(row.getOrDefault(column, ""));
  }
}
