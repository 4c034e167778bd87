package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;
import static ecodrive.internal.benchmarks.Markdown.percentAbove;

import ecodrive.controller.value.Mode;
import ecodrive.internal.benchmarks.Trials.Setup;
import ecodrive.internal.proving.Meter;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.Scenario;
import ecodrive.internal.proving.Yardstick;
import ecodrive.internal.proving.Yardstick.Mismatch;
import ecodrive.internal.proving.optimum.Optimum;
import ecodrive.internal.proving.optimum.Optimum.Tuning;
import ecodrive.internal.proving.optimum.PlainCoasting;
import ecodrive.internal.proving.optimum.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every mode beside the optimum of the paper's formula. The argument is the routes' folder. */
public final class FuelBenchmark {
  private static final int TRIPS = 8;

  private final Trials trials = new Trials();

  /** One trip's row in each table, and each optimising mode's largest rise as a share. */
  private record Result(List<String> modes, List<String> optimum, double sampled, double planned) {}

  private FuelBenchmark() {}

  public static void main(String[] arguments) {
    Path roads = Path.of(arguments[0]);
    FuelBenchmark benchmark = new FuelBenchmark();
    List<Result> results =
        Stream.of(Yardstick.ROADS, Yardstick.VEHICLES, Yardstick.LIMITS)
            .flatMap(List::stream)
            .filter(yardstick -> Files.exists(roads.resolve(yardstick.road())))
            .toList()
            .parallelStream()
            .map(
                yardstick ->
                    benchmark.measure(yardstick.name(), yardstick.scenario(roads::resolve)))
            .toList();
    Markdown.header(
        "trip",
        "deadline s",
        "`cruise`",
        "`coasting`",
        "`polynomial`, trip 8",
        "`sampled`, trip 8",
        "`planned`, trip 3");
    results.forEach(result -> Markdown.row(result.modes()));
    Markdown.paragraph(
        "From one trip to the next, the fuel rose by at most "
            + percentAbove(1 + results.stream().mapToDouble(Result::sampled).max().orElse(0), 1)
            + " in `sampled`, and "
            + percentAbove(1 + results.stream().mapToDouble(Result::planned).max().orElse(0), 1)
            + " in `planned`.\n");
    Markdown.header(
        "trip",
        "bound g",
        "optimum g",
        "`planned` above it",
        "with elevation, trip 1",
        "rms jerk m/s³",
        "`coasting` above plain coasting");
    results.forEach(result -> Markdown.row(result.optimum()));
    Markdown.paragraph("With a plant that the controller is not told about:\n");
    Markdown.header(
        "mass", "drag and rolling", "lag", "own optimum g", "trip 1", "trip 8", "above");
    Mismatch.CORNERS.parallelStream().map(benchmark::mismatch).forEachOrdered(Markdown::row);
    Markdown.paragraph(benchmark.trials.verdict());
  }

  private Result measure(String name, Scenario scenario) {
    Setup setup = Setup.plain(name, scenario);
    Outcome polynomial = trials.last(setup, Mode.POLYNOMIAL, TRIPS);
    List<Outcome> sampled = trials.trips(setup, Mode.SAMPLED, TRIPS);
    List<Outcome> planned = trials.trips(setup, Mode.PLANNED, TRIPS);
    Outcome third = planned.get(2);
    Outcome informed = trials.last(setup.with(told -> told.useElevation(true)), Mode.PLANNED, 1);
    Outcome cruise = trials.baseline(setup, Mode.CRUISE, third);
    Outcome coasting = trials.baseline(setup, Mode.COASTING, third);
    double optimum = Optimum.energy(Task.of(scenario), Tuning.AS_THE_CONTROLLER);
    Task likeCoasting = Task.of(scenario.withDeadline(coasting.arrival()));
    return new Result(
        List.of(
            name,
            number(scenario.deadline(), 0),
            number(cruise.fuel(), 1),
            number(coasting.fuel(), 1),
            withSavings(polynomial, cruise, coasting),
            withSavings(sampled.get(TRIPS - 1), cruise, coasting),
            withSavings(third, cruise, coasting)),
        List.of(
            name,
            number(Optimum.energy(Task.of(scenario), Tuning.BOUND), 1),
            number(optimum, 1),
            percentAbove(third.fuel(), optimum),
            percentAbove(informed.fuel(), optimum),
            number(third.rmsJerk(), 2),
            percentAbove(
                coasting.fuel(), PlainCoasting.energy(likeCoasting, Double.POSITIVE_INFINITY))),
        largestRise(sampled),
        largestRise(planned));
  }

  private static double largestRise(List<Outcome> trips) {
    return IntStream.range(1, trips.size())
        .mapToDouble(i -> trips.get(i).fuel() / trips.get(i - 1).fuel() - 1)
        .max()
        .orElseThrow();
  }

  private List<String> mismatch(Mismatch plant) {
    Scenario told = Scenario.builtIn();
    Setup setup =
        Setup.plain(plant.toString(), told).on(trip -> plant.day(trip).withMeter(Meter.EXACT));
    List<Outcome> trips = trials.trips(setup, Mode.PLANNED, TRIPS);
    double last = trips.get(TRIPS - 1).fuel();
    double optimum =
        Optimum.energy(Task.of(told.with(plant.day(0).vehicle())), Tuning.AS_THE_CONTROLLER);
    return List.of(
        "× " + plant.mass(),
        "× " + plant.resistance(),
        "× " + plant.lag(),
        number(optimum, 1),
        number(trips.get(0).fuel(), 1),
        number(last, 1),
        percentAbove(last, optimum));
  }

  private static String withSavings(Outcome trip, Outcome cruise, Outcome coasting) {
    return number(trip.fuel(), 1) + " (" + Trials.savings(trip, cruise, coasting) + ")";
  }
}
