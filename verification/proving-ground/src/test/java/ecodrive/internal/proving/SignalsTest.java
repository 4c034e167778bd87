package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.SignalTiming;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalsTest {
  private static final double SIGHT = 150;

  @TempDir Path memory;

  /**
   * A signal that is red between two times, in s.
   *
   * @param claimedEnd the end of the red that it announces; NaN if it announces nothing
   */
  private record Signal(double line, double from, double until, double claimedEnd)
      implements Traffic {
    private static final double CYCLE = 500;

    @Override
    public View see(double time, double position, double speed) {
      boolean seen = time >= from && time < until && position < line && position > line - SIGHT;
      // A limit is fed as well, as hosts with traffic do.
      return new View(Measurement.NONE, 0, seen ? line - position : Measurement.NONE, 25);
    }

    @Override
    public SignalTiming[] timing(double time, double position) {
      double start = claimedEnd - time - (time < from ? CYCLE : 0);
      SignalTiming next =
          new SignalTiming(line - position, start, start + CYCLE - (claimedEnd - from), CYCLE);
      return Double.isNaN(claimedEnd) ? new SignalTiming[0] : new SignalTiming[] {next};
    }

    Signal unannounced() {
      return new Signal(line, from, until, Double.NaN);
    }

    void assertNeverRun(Outcome trip) {
      assertThat(trip.rows())
          .filteredOn(row -> row.state().position() > line && row.state().position() < line + 10)
          .allMatch(row -> row.time() >= until || row.time() < from + 3);
    }
  }

  private static Scenario town(Vehicle vehicle, double deadline) {
    return new Scenario(Checks.slope(1200, 0), vehicle, deadline, 14);
  }

  private Outcome onceLearned(Scenario scenario, Traffic traffic) {
    var controller = scenario.controller(Mode.PLANNED, memory).learn(false).build();
    return Commute.drive(controller, scenario.plainDay().with(traffic), scenario.maxSpeed());
  }

  private static double slowestOnTheWay(Outcome trip) {
    return trip.rows().stream()
        .map(Outcome.Row::state)
        .filter(state -> state.position() > 100 && state.position() < 1000)
        .mapToDouble(state -> state.speed())
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"petrol", "electric"})
  void withTheTimingItArrivesOnGreenAndUsesLess(String vehicle) {
    Scenario scenario = town(ExampleVehicles.named(vehicle), 135);
    scenario.drive(Mode.PLANNED, memory, 1);
    Signal signal = new Signal(600, 20, 78, 78);

    Outcome told = onceLearned(scenario, signal);
    Outcome surprised = onceLearned(scenario, signal.unannounced());

    assertSafeAndOnTime(scenario, told);
    signal.assertNeverRun(told);
    assertThat(slowestOnTheWay(surprised)).isLessThan(0.1);
    assertThat(slowestOnTheWay(told)).isGreaterThan(4);
    assertThat(told.last().state().energyUsed())
        .isLessThan(0.98 * surprised.last().state().energyUsed());
  }

  @Test
  void itCatchesAGreenThatTheDeadlineDependsOn() {
    Scenario scenario = town(Vehicle.CAR, 180);
    scenario.drive(Mode.PLANNED, memory, 1);
    Signal signal = new Signal(600, 52, 160, 160);

    assertThat(onceLearned(scenario, signal.unannounced()).arrival()).isGreaterThan(200);
    assertSafeAndOnTime(scenario, onceLearned(scenario, signal));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 60, 70, 110})
  void aWrongPredictionNeverRunsTheRed(double claimedEnd) {
    Scenario scenario = town(Vehicle.CAR, 135);
    scenario.drive(Mode.PLANNED, memory, 1);
    Signal signal = new Signal(600, 20, 85, claimedEnd);

    Outcome trip = onceLearned(scenario, signal);

    Checks.assertSafe(scenario, trip);
    signal.assertNeverRun(trip);
  }

  @Test
  void withoutTheTimingItLearnsARedOnWhichTheDaysAgreeAndFuelDoesNotRise() {
    Scenario scenario = town(Vehicle.CAR, 140);
    Day day = scenario.plainDay().with(new Signal(600, 20, 80, Double.NaN));
    double best = Double.POSITIVE_INFINITY;
    for (int trip = 1; trip <= 12; trip++) {
      Outcome outcome = scenario.drive(Mode.PLANNED, memory, day);

      assertSafeAndOnTime(scenario, outcome);
      assertThat(outcome.fuel()).as("trip %d", trip).isLessThan(1.02 * best);
      assertThat(slowestOnTheWay(outcome) > 4)
          .as("trip %d rolls through", trip)
          .isEqualTo(trip > 1);
      best = Math.min(best, outcome.fuel());
    }
  }

  /** Whichever of two signals is the nearer one to show red. */
  private static Traffic both(Signal first, Signal second) {
    return (time, position, speed) ->
        (position < first.line() ? first : second).see(time, position, speed);
  }

  @Test
  void slowingForALearnedRedDoesNotLoseAGreenBeforeItThatNoTripHasSeen() {
    Scenario scenario = town(Vehicle.CAR, 145);
    Traffic signals =
        both(new Signal(600, 54, 118, Double.NaN), new Signal(1000, 0, 113, Double.NaN));
    scenario.drive(Mode.PLANNED, memory, scenario.plainDay().with(signals));

    for (int trip = 2; trip <= 5; trip++) {
      assertSafeAndOnTime(
          scenario, scenario.drive(Mode.PLANNED, memory, scenario.plainDay().with(signals)));
    }
  }

  @Test
  void aRedThatMakesEveryTripLateIsTriedSooner() {
    Scenario scenario = town(Vehicle.CAR, 240);
    Day day = scenario.plainDay().with(new Signal(600, 48, 205, Double.NaN));
    List<Outcome> trips =
        Stream.generate(() -> scenario.drive(Mode.PLANNED, memory, day)).limit(3).toList();

    assertThat(trips.get(0).arrival()).isGreaterThan(240);
    assertSafeAndOnTime(scenario, trips.get(2));
  }

  @Test
  void itAimsForAGreensEndEarlyEnoughToBeHeldUpOnTheWay() {
    Scenario scenario = town(Vehicle.CAR, 180);
    scenario.drive(Mode.PLANNED, memory, 1);
    Signal signal = new Signal(600, 66, 160, 160);
    Traffic heldUp =
        new Traffic() {
          @Override
          public View see(double time, double position, double speed) {
            boolean held = position > 300 && position < 370;
            return held ? View.limit(4) : signal.see(time, position, speed);
          }

          @Override
          public SignalTiming[] timing(double time, double position) {
            return signal.timing(time, position);
          }
        };

    assertSafeAndOnTime(scenario, onceLearned(scenario, heldUp));
  }

  @Test
  void whenARedIsAnnouncedOnTheWayItGlidesDownToTheSlowerPace() {
    Scenario scenario = town(ExampleVehicles.named("electric"), 110);
    scenario.drive(Mode.PLANNED, memory, 1);
    Signal signal = new Signal(900, 20, 105, 105);
    Traffic late =
        new Traffic() {
          @Override
          public View see(double time, double position, double speed) {
            return signal.see(time, position, speed);
          }

          @Override
          public SignalTiming[] timing(double time, double position) {
            return (position < 300 ? signal.unannounced() : signal).timing(time, position);
          }
        };

    assertThat(onceLearned(scenario, late).rows())
        .filteredOn(row -> row.state().position() > 300 && row.state().position() < 400)
        .allMatch(row -> row.command().brakeForce() > -100);
  }

  @Test
  void afterDaysOfHeavyTrafficAFreeDayIsNotDrivenFlatOut() {
    Scenario scenario =
        new Scenario(Checks.slope(3000, 0), ExampleVehicles.named("electric"), 200, 20);
    for (double until : new double[] {110, 135}) {
      Signal jam = new Signal(600, 0, until, Double.NaN);
      scenario.drive(Mode.PLANNED, memory, scenario.plainDay().with(jam));
    }

    Outcome free = onceLearned(scenario, Traffic.NONE);

    assertSafeAndOnTime(scenario, free);
    assertThat(free.arrival()).isBetween(190.0, 198.0);
  }

  @Test
  void aRedOnWhichTheDaysDisagreeIsNotWaitedFor() {
    Scenario scenario = town(Vehicle.CAR, 170);
    for (double until : new double[] {80, 95, 110}) {
      scenario.drive(
          Mode.PLANNED, memory, scenario.plainDay().with(new Signal(600, 20, until, Double.NaN)));
    }

    assertThat(onceLearned(scenario, Traffic.NONE).rows())
        .anyMatch(row -> row.time() < 75 && row.state().position() > 600);
  }

  @Test
  void behindASteadyLeaderAnEngineWithACutOffGoesOnSaving() {
    Scenario scenario =
        new Scenario(Checks.slope(2500, 0), ExampleVehicles.petrolCutOffAt(-60, memory), 260, 20);
    double cruise = scenario.drive(Mode.CRUISE, memory, scenario.plainDay()).fuel();

    Outcome trip = onceLearned(scenario, new Leader(0, 200, 30, 0, (t, v) -> v < 11 ? 1 : 0));

    assertSafeAndOnTime(scenario, trip);
    assertThat(trip.fuel()).isLessThan(0.92 * cruise);
    assertThat(trip.rmsJerk()).isLessThan(0.45);
  }
}
