package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.Day;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.RandomDays;
import ecodrive.internal.proving.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The random cases again, on real drivetrains and sensors and with a new day for each trip. */
public final class RealVehiclesBenchmark {
  private static final long FIRST_SEED = 5000;
  private static final int CASES = 200;
  private static final int TRIPS = 4;
  private static final int FIRST_LEARNED_TRIP = 3;
  private static final double LONGEST_ROAD = 20_000;

  /**
   * A trip without its rows, of which there are too many to keep.
   *
   * @param saving against cruise on the same day; zero for a trip that is not judged by it
   */
  private record Trip(boolean stalled, boolean missed, boolean sped, boolean late, double saving) {}

  private record Case(long seed, List<Trip> trips, double idealSaving) {
    double saving() {
      return trips.get(TRIPS - 1).saving();
    }
  }

  private RealVehiclesBenchmark() {}

  public static void main(String[] arguments) {
    List<Case> cases =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .mapToObj(seed -> FreshMemory.with(memory -> drive(seed, memory)))
            .toList();
    double saving = cases.stream().mapToDouble(Case::saving).sum() / cases.size();
    double ideal = cases.stream().mapToDouble(Case::idealSaving).sum() / cases.size();
    double share =
        cases.stream().mapToDouble(one -> Math.min(1, one.saving() / one.idealSaving())).sum();
    Markdown.header(
        "cases",
        "stalled",
        "overshot or stopped short",
        "broke a speed limit",
        "late from trip 3",
        "above `cruise` from trip 3",
        "mean saving",
        "mean ideal saving",
        "mean share kept");
    Markdown.row(
        String.valueOf(cases.size()),
        count(cases, Trip::stalled),
        count(cases, Trip::missed),
        count(cases, Trip::sped),
        count(cases, Trip::late),
        count(cases, trip -> trip.saving() < 0),
        number(100 * saving, 1) + " %",
        number(100 * ideal, 1) + " %",
        number(100 * share / cases.size(), 0) + " %");
  }

  private static Case drive(long seed, Path memory) {
    RandomDays days = RandomDays.draw(seed, LONGEST_ROAD);
    Scenario scenario = days.scenario();
    List<Trip> trips = new ArrayList<>();
    for (int number = 1; number <= TRIPS; number++) {
      Day day = days.day(number);
      boolean judged = number >= FIRST_LEARNED_TRIP;
      double cruise = judged ? fuel(scenario.controller(Mode.CRUISE, memory), scenario, day) : 0;
      Outcome trip = scenario.drive(Mode.PLANNED, memory, day);
      trips.add(
          new Trip(
              !trip.last().command().arrived(),
              !trip.stoppedAsSeen(),
              trip.overspeed() > 0,
              judged && trip.arrival() > scenario.deadline(),
              judged ? 1 - trip.fuel() / cruise : 0));
    }
    return new Case(seed, trips, idealSaving(scenario, days.day(TRIPS), memory.resolve("none")));
  }

  /** With that day's load declared, the elevation given, and no fault but the wind. */
  private static double idealSaving(Scenario scenario, Day real, Path empty) {
    Scenario told = scenario.with(real.vehicle());
    Day day = told.plainDay().withHeadwind(real.headwind());
    double planned = fuel(told.controller(Mode.PLANNED, empty).useElevation(true), told, day);
    return 1 - planned / fuel(told.controller(Mode.CRUISE, empty).useElevation(true), told, day);
  }

  /** Of a trip that is not stored. */
  private static double fuel(EcoDriveController.Builder controller, Scenario scenario, Day day) {
    return Commute.drive(controller.learn(false).build(), day, scenario.maxSpeed()).fuel();
  }

  private static String count(List<Case> cases, Predicate<Trip> fault) {
    return Markdown.count(
        cases.stream()
            .filter(one -> one.trips().stream().anyMatch(fault))
            .map(Case::seed)
            .toList());
  }
}
