package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;
import static ecodrive.internal.benchmarks.Markdown.percentAbove;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.Scenario;
import ecodrive.internal.proving.Yardstick;
import ecodrive.internal.proving.Yardstick.Mismatch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All four modes beside the optimum. The argument is the folder of the route files. */
public final class FuelBenchmark {
  private static final int TRIPS = 8;

  private final List<String> faults = new ArrayList<>();
  private int driven;
  private double largestRise = Double.NEGATIVE_INFINITY;

  private FuelBenchmark() {}

  public static void main(String[] arguments) {
    Path roads = Path.of(arguments[0]);
    FuelBenchmark benchmark = new FuelBenchmark();
    Markdown.header(
        "trip",
        "deadline s",
        "optimum g",
        "`cruise`",
        "`polynomial`, trip 8",
        "`sampled`, trip 8",
        "`planned`, trip 3",
        "above optimum",
        "rms jerk m/s³",
        "with elevation, trip 1");
    Stream.of(Yardstick.ROADS, Yardstick.VEHICLES, Yardstick.LIMITS)
        .flatMap(List::stream)
        .filter(yardstick -> Files.exists(roads.resolve(yardstick.road())))
        .forEach(yardstick -> benchmark.modes(yardstick, yardstick.scenario(roads::resolve)));
    Markdown.paragraph(
        "The largest rise in fuel from one trip to the next, in `sampled` and `planned`, is "
            + number(100 * benchmark.largestRise, 3)
            + " %.\n");
    Markdown.header(
        "mass", "drag and rolling", "lag", "own optimum g", "trip 1", "trip 8", "above");
    Mismatch.CORNERS.forEach(benchmark::mismatch);
    Markdown.paragraph(
        "Of these "
            + benchmark.driven
            + " trips, those that were late, overshot or broke a limit: "
            + (benchmark.faults.isEmpty() ? "none" : String.join("; ", benchmark.faults))
            + ".");
  }

  private void modes(Yardstick yardstick, Scenario scenario) {
    List<Outcome> polynomial = trips(yardstick.name(), scenario, Mode.POLYNOMIAL);
    List<Outcome> sampled = trips(yardstick.name(), scenario, Mode.SAMPLED);
    List<Outcome> planned = trips(yardstick.name(), scenario, Mode.PLANNED);
    Outcome informed =
        FreshMemory.with(
            memory ->
                Commute.drive(
                    scenario.controller(Mode.PLANNED, memory).useElevation(true).build(),
                    scenario.plainDay(),
                    scenario.maxSpeed()));
    check(yardstick.name() + " with elevation", scenario, informed);
    double cruise = planned.get(0).fuel();
    Markdown.row(
        yardstick.name(),
        number(yardstick.deadline(), 0),
        number(yardstick.optimum(), 1),
        number(cruise, 1),
        withSaving(polynomial.get(TRIPS - 1), cruise),
        withSaving(sampled.get(TRIPS - 1), cruise),
        withSaving(planned.get(2), cruise),
        percentAbove(planned.get(2).fuel(), yardstick.optimum()),
        number(planned.get(2).rmsJerk(), 2),
        percentAbove(informed.fuel(), yardstick.optimum()));
  }

  private List<Outcome> trips(String name, Scenario scenario, Mode mode) {
    List<Outcome> trips = FreshMemory.with(memory -> scenario.drive(mode, memory, TRIPS));
    for (int i = 0; i < TRIPS; i++) {
      check(name + ", " + Markdown.name(mode) + " trip " + (i + 1), scenario, trips.get(i));
      if (i > 0 && mode != Mode.POLYNOMIAL) {
        largestRise = Math.max(largestRise, trips.get(i).fuel() / trips.get(i - 1).fuel() - 1);
      }
    }
    return trips;
  }

  private void mismatch(Mismatch plant) {
    Scenario scenario = Scenario.builtIn();
    List<Outcome> trips =
        FreshMemory.with(
            memory ->
                IntStream.rangeClosed(1, TRIPS)
                    .mapToObj(trip -> scenario.drive(Mode.PLANNED, memory, plant.day(trip)))
                    .toList());
    trips.forEach(trip -> check(plant.toString(), scenario, trip));
    double last = trips.get(TRIPS - 1).fuel();
    Markdown.row(
        "× " + plant.mass(),
        "× " + plant.resistance(),
        "× " + plant.lag(),
        number(plant.optimum(), 1),
        number(trips.get(0).fuel(), 1),
        number(last, 1),
        percentAbove(last, plant.optimum()));
  }

  private void check(String name, Scenario scenario, Outcome trip) {
    driven++;
    if (!trip.stoppedAtEnd() || trip.overspeed() > 0 || trip.arrival() > scenario.deadline()) {
      faults.add(name + ", at " + number(trip.arrival(), 1) + " s");
    }
  }

  private static String withSaving(Outcome trip, double cruise) {
    return number(trip.fuel(), 1) + " (" + number(100 * (1 - trip.fuel() / cruise), 1) + " %)";
  }
}
