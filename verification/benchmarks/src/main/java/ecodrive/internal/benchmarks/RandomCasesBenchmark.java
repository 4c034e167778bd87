package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.RandomScenarios;
import ecodrive.internal.proving.Scenario;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Five trips on each of many seeded random cases, in each learning mode. */
public final class RandomCasesBenchmark {
  private static final long FIRST_SEED = 5000;
  private static final int CASES = 200;
  private static final int TRIPS = 5;
  private static final double LONGEST_ROAD = 20_000;

  /** A trip without its rows, of which there are too many to keep. */
  private record Trip(boolean late, boolean stopped, double overspeed, double fuel) {}

  private record Case(long seed, List<Trip> trips) {
    boolean cruiseOnTime() {
      return !trips.get(0).late();
    }

    boolean any(Predicate<Trip> fault) {
      return trips.stream().anyMatch(fault);
    }

    boolean lateAfterLearning() {
      return trips.stream().skip(1).anyMatch(Trip::late);
    }

    /** A late first trip had less time pressure than the second, so it is no yardstick. */
    double largestRise() {
      return IntStream.range(cruiseOnTime() ? 1 : 2, TRIPS)
          .mapToDouble(i -> trips.get(i).fuel() / trips.get(i - 1).fuel() - 1)
          .max()
          .orElseThrow();
    }
  }

  private RandomCasesBenchmark() {}

  public static void main(String[] arguments) {
    Markdown.header(
        "mode",
        "cases",
        "trip 1 (`cruise`) late",
        "late later, although trip 1 was on time",
        "late later, at all",
        "overshot or stopped short",
        "broke a speed limit",
        "fuel rose by over 0.1 %",
        "largest rise");
    for (Mode mode : List.of(Mode.PLANNED, Mode.SAMPLED, Mode.POLYNOMIAL)) {
      List<Case> cases =
          LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
              .parallel()
              .mapToObj(seed -> drive(seed, mode))
              .toList();
      double largestRise = cases.stream().mapToDouble(Case::largestRise).max().orElseThrow();
      Markdown.row(
          "`" + Markdown.name(mode) + "`",
          String.valueOf(cases.size()),
          count(cases, one -> !one.cruiseOnTime()),
          count(cases, one -> one.cruiseOnTime() && one.lateAfterLearning()),
          count(cases, Case::lateAfterLearning),
          count(cases, one -> one.any(trip -> !trip.stopped())),
          count(cases, one -> one.any(trip -> trip.overspeed() > 0)),
          count(cases, one -> one.largestRise() > 1e-3),
          number(100 * largestRise, 2) + " %");
    }
  }

  private static Case drive(long seed, Mode mode) {
    Scenario scenario = RandomScenarios.scenario(seed, LONGEST_ROAD);
    List<Outcome> trips = FreshMemory.with(memory -> scenario.drive(mode, memory, TRIPS));
    return new Case(
        seed,
        trips.stream()
            .map(
                trip ->
                    new Trip(
                        trip.arrival() > scenario.deadline(),
                        trip.stoppedAtEnd(),
                        trip.overspeed(),
                        trip.fuel()))
            .toList());
  }

  private static String count(List<Case> cases, Predicate<Case> fault) {
    return Markdown.count(cases.stream().filter(fault).map(Case::seed).toList());
  }
}
