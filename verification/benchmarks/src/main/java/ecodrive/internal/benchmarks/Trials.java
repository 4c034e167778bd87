package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Commute;
import ecodrive.internal.proving.Day;
import ecodrive.internal.proving.Meter;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Drives trips from an empty memory, on any thread, and notes each one that broke a promise. */
final class Trials {
  private final List<String> faults = new ArrayList<>();
  private int driven;

  /**
   * What is driven.
   *
   * @param told to the controller, with these options
   * @param days the truth, by the trip's number from 1
   */
  record Setup(
      String name,
      Scenario told,
      UnaryOperator<EcoDriveController.Builder> options,
      IntFunction<Day> days) {
    /** All that the controller is told is true, and the meter is connected. */
    static Setup plain(String name, Scenario scenario) {
      return new Setup(
          name, scenario, same -> same, trip -> scenario.plainDay().withMeter(Meter.EXACT));
    }

    Setup with(UnaryOperator<EcoDriveController.Builder> other) {
      return new Setup(name, told, other, days);
    }

    Setup telling(Scenario other) {
      return new Setup(name, other, options, days);
    }

    Setup on(IntFunction<Day> other) {
      return new Setup(name, told, options, other);
    }
  }

  List<Outcome> trips(Setup setup, Mode mode, int count) {
    return FreshMemory.with(
        memory -> {
          List<Outcome> trips = new ArrayList<>();
          for (int trip = 1; trip <= count; trip++) {
            EcoDriveController.Builder controller =
                setup.options().apply(setup.told().controller(mode, memory));
            Outcome outcome =
                Commute.drive(
                    controller.build(), setup.days().apply(trip), setup.told().maxSpeed());
            check(setup.name() + ", " + Markdown.name(mode) + " trip " + trip, setup, outcome);
            trips.add(outcome);
          }
          return trips;
        });
  }

  Outcome last(Setup setup, Mode mode, int count) {
    return trips(setup, mode, count).get(count - 1);
  }

  /** A baseline at its best: on its first trip, or after one for practice. */
  Outcome baseline(Setup setup, Mode mode, Outcome other) {
    Outcome blind = arrivingWith(other, setup, mode, 1);
    Outcome practised = arrivingWith(other, setup, mode, 2);
    return blind.energy() < practised.energy() ? blind : practised;
  }

  /** A trip by its number, with the deadline that makes it arrive when another trip did. */
  private Outcome arrivingWith(Outcome other, Setup setup, Mode mode, int trip) {
    Outcome usual = last(setup, mode, trip);
    double shift = other.arrival() - usual.arrival();
    if (shift == 0 || !Double.isFinite(shift)) {
      return usual;
    }
    Scenario shifted = setup.told().withDeadline(setup.told().deadline() + shift);
    return last(setup.telling(shifted), mode, trip);
  }

  private synchronized void check(String name, Setup setup, Outcome trip) {
    driven++;
    if (!trip.stoppedAtEnd() || trip.overspeed() > 0 || trip.arrival() > setup.told().deadline()) {
      faults.add(name + ", at " + number(trip.arrival(), 1) + " s");
    }
  }

  synchronized String verdict() {
    Collections.sort(faults);
    return "Of these "
        + driven
        + " trips, those that were late, overshot or broke a limit: "
        + (faults.isEmpty() ? "none" : String.join("; ", faults))
        + ".";
  }

  /** Against {@code cruise} and against {@code coasting}. */
  static String savings(Outcome trip, Outcome cruise, Outcome coasting) {
    return number(100 * (1 - trip.energy() / cruise.energy()), 1)
        + " %, "
        + number(100 * (1 - trip.energy() / coasting.energy()), 1)
        + " %";
  }
}
