package ecodrive.internal.benchmarks;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.GearedVehicle;
import ecodrive.internal.proving.GearedVehicle.Level;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.Scenario;
import ecodrive.route.Routes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What each kind of request saves on an engine with a gearbox. */
public final class DrivelineBenchmark {
  private static final int TRIPS = 8;
  private static final int FIRST_LEARNED_TRIP = 3;
  private static final String EXAMPLE = "geared-car";

  /** With the yardstick's fuel in g at each level, if there is one. */
  private record Case(
      String vehicle, String road, double deadline, boolean band, List<Double> yardstick) {
    String name() {
      return vehicle + ", " + road + (band ? "" : ", no band");
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("mazda", "hills", 350, true, List.of(179.4, 176.3, 171.8, 161.5)),
          new Case("mazda", "tsdc", 270, true, List.of(132.7, 123.7, 120.2, 106.9)),
          new Case("mazda", "flat", 350, true, List.of(143.6, 137.9, 133.6, 118.8)),
          new Case("saturn", "tsdc", 270, true, List.of(157.2, 139.4, 127.3, 112.2)),
          new Case("truck", "tsdc", 270, true, List.of(1573.0, 1547.0, 1543.0, 1537.0)),
          new Case("truck", "regional", 1300, true, List.of(7000.0, 6944.0, 6827.0, 6752.0)),
          new Case("mazda", "hills", 350, false, List.of(170.8, 168.0, 152.7, 131.8)),
          new Case("mazda", "tsdc", 270, false, List.of(124.0, 122.2, 119.6, 105.8)),
          new Case(EXAMPLE, "hills", 350, true, List.of()));

  private record Result(Case task, double plain, double rolling, List<List<Outcome>> byLevel) {
    Stream<Outcome> from(int trip) {
      return byLevel.stream().flatMap(trips -> trips.stream().skip(trip - 1));
    }
  }

  private DrivelineBenchmark() {}

  /** The arguments are the folders of the examples and of the reference data. */
  public static void main(String[] arguments) {
    Path examples = Path.of(arguments[0]);
    Path data = Path.of(arguments[1]);
    List<Result> results =
        CASES.parallelStream()
            .filter(
                task -> task.vehicle().equals(EXAMPLE) || Files.exists(data.resolve("drivelines")))
            .map(task -> measure(task, examples, data))
            .toList();
    Markdown.header(
        "vehicle, road",
        "`coasting`",
        "force alone",
        "gear",
        "neutral",
        "engine off",
        "`coasting`, engine off");
    results.forEach(result -> Markdown.row(fuelRow(result)));
    Markdown.paragraph("The worst of the four levels:\n");
    Markdown.header(
        "vehicle, road",
        "late trips after the first",
        "above `coasting`, from trip 3",
        "trip 8: shifts",
        "restarts a minute",
        "rms jerk m/s³");
    results.forEach(result -> Markdown.row(worstRow(result)));
  }

  private static Result measure(Case task, Path examples, Path data) {
    boolean own = task.vehicle().equals(EXAMPLE);
    GearedVehicle vehicle =
        own
            ? GearedVehicle.read(examples.resolve("vehicles"), EXAMPLE)
            : GearedVehicle.read(data.resolve("drivelines").resolve(task.vehicle()));
    Path road = (own ? examples : data).resolve("routes").resolve(task.road() + ".csv");
    Scenario scenario = Scenario.of(Routes.read(road), task.deadline()).with(vehicle.body());
    return new Result(
        task,
        drive(task, vehicle, scenario, Mode.COASTING, Level.FORCE, 3).get(2).fuel(),
        drive(task, vehicle, scenario, Mode.COASTING, Level.ENGINE_OFF, 3).get(2).fuel(),
        Stream.of(Level.values())
            .map(level -> drive(task, vehicle, scenario, Mode.PLANNED, level, TRIPS))
            .toList());
  }

  private static List<Outcome> drive(
      Case task, GearedVehicle vehicle, Scenario scenario, Mode mode, Level level, int trips) {
    return FreshMemory.with(
        memory -> {
          var controller = vehicle.controller(scenario, mode, level, memory);
          if (task.band()) {
            controller.speedBand(8 / 3.6, 5 / 3.6);
          }
          return Stream.generate(
                  () ->
                      Commute.drive(controller.build(), vehicle.day(scenario), scenario.maxSpeed()))
              .limit(trips)
              .toList();
        });
  }

  private static List<String> fuelRow(Result result) {
    List<String> cells =
        new ArrayList<>(List.of(result.task().name(), Markdown.number(result.plain(), 1)));
    List<Double> yardstick = result.task().yardstick();
    for (int level = 0; level < result.byLevel().size(); level++) {
      double fuel = result.byLevel().get(level).get(TRIPS - 1).fuel();
      String saving = Markdown.number(100 * (1 - fuel / result.plain()), 1) + " %";
      String above =
          yardstick.isEmpty() ? "" : ", " + Markdown.percentAbove(fuel, yardstick.get(level));
      cells.add(Markdown.number(fuel, 1) + " (" + saving + above + ")");
    }
    cells.add(Markdown.number(result.rolling(), 1));
    return cells;
  }

  private static List<String> worstRow(Result result) {
    return List.of(
        result.task().name(),
        String.valueOf(
            result.from(2).filter(trip -> trip.arrival() > result.task().deadline()).count()),
        Markdown.percentAbove(most(result, FIRST_LEARNED_TRIP, Outcome::fuel), result.plain()),
        Markdown.number(most(result, TRIPS, Outcome::shifts), 0),
        Markdown.number(most(result, TRIPS, trip -> 60 * trip.restarts() / trip.arrival()), 1),
        Markdown.number(most(result, TRIPS, Outcome::rmsJerk), 2));
  }

  private static double most(Result result, int firstTrip, ToDoubleFunction<Outcome> value) {
    return result.from(firstTrip).mapToDouble(value).max().orElseThrow();
  }
}
