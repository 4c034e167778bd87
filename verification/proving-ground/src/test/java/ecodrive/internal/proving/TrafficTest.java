package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
  private static final double MIN_GAP = 2.5;

  private final Scenario commute = Scenario.builtIn();
  @TempDir Path memory;

  @ParameterizedTest
  @ValueSource(doubles = {-0.12, 0, 0.1})
  void theGapHoldsBehindALeaderThatBrakesToAStop(double sine) {
    Scenario scenario = Scenario.of(Checks.slope(3000, sine), 190);
    Vehicle overloaded = Fleet.altered(Vehicle.CAR, 1.2, 1, 2);
    Day rough = new Day(scenario.route(), overloaded).with(Wiring.noisyJacobi(1));

    for (Mode mode : Mode.values()) {
      for (Day day : List.of(scenario.plainDay(), rough)) {
        Leader leader = new Leader(0, 110, 10, 0, (t, v) -> t > 80 ? -6 : v < 18 ? 1.2 : 0);
        Outcome trip = scenario.drive(mode, memory, day.with(leader));
        assertThat(leastGap(trip)).as("%s", mode).isBetween(MIN_GAP, MIN_GAP + 3);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theHeadwayIsKeptBehindASteadyLeader(Mode mode) {
    Scenario scenario = Scenario.of(Checks.slope(2000, 0), 150);
    scenario.drive(mode, memory, 1);
    var controller = scenario.controller(mode, memory).timeHeadway(4).build();
    Day day = scenario.plainDay().with(new Leader(20, 120, 80, 10, (t, v) -> 0));

    Outcome trip = Commute.drive(controller, day, scenario.maxSpeed());

    assertThat(at(trip, 110).view().leadGap()).isBetween(MIN_GAP + 40, MIN_GAP + 50);
  }

  @Test
  void aLeadersJitterIsNotPassedOnToTheForce() {
    Scenario scenario = Scenario.of(Checks.slope(2000, 0), 150);
    scenario.drive(Mode.PLANNED, memory, 1);
    Leader restless = new Leader(20, 120, 40, 11, (t, v) -> 1.5 * Math.cos(4 * t));

    Outcome trip = scenario.drive(Mode.PLANNED, memory, scenario.plainDay().with(restless));

    assertThat(trip.rows().subList(140, 240))
        .allMatch(row -> row.command().brakeForce() == 0 && row.command().tractionForce() < 400);
  }

  @ParameterizedTest
  @EnumSource
  void aCutInGetsFullBrakingAtOnceIfItMustAndAGentleAnswerIfNot(Mode mode) {
    Scenario scenario = Scenario.of(Checks.slope(3000, 0), 200);
    scenario.drive(mode, memory, 1);

    double speed = at(scenario.drive(mode, memory, 1).get(0), 60).state().speed();
    Outcome close =
        scenario.drive(
            mode,
            memory,
            scenario.plainDay().with(new Leader(60, 90, 12.2, speed - 6, (t, v) -> 0)));
    Outcome faster =
        scenario.drive(
            mode, memory, scenario.plainDay().with(new Leader(60, 90, 30, 26, (t, v) -> 0)));

    assertThat(at(close, 60).command().brakeForce()).isCloseTo(-4000, within(1e-6));
    assertThat(leastGap(close)).isGreaterThan(MIN_GAP);
    assertThat(at(faster, 60).command().brakeForce()).isGreaterThan(-1000);
  }

  /** At 15 m/s on the level, full braking takes about 43 m. */
  @ParameterizedTest
  @CsvSource({"200, true", "60, true", "46, true", "20, false"})
  void aSignalIsObeyedWheneverTheBrakesAllow(double warning, boolean stops) {
    Scenario scenario = Scenario.of(Checks.slope(3000, 0), 213);
    for (int trip = 1; trip <= 2; trip++) {
      double[] line = {Double.NaN};
      Traffic signal =
          (time, position, speed) -> {
            line[0] = time == 50 ? position + warning * speed * speed / 225 : line[0];
            return time < 85 && position < line[0] ? View.stopLine(line[0] - position) : View.FREE;
          };

      Outcome outcome = scenario.drive(Mode.CRUISE, memory, scenario.plainDay().with(signal));

      if (stops) {
        assertThat(at(outcome, 84).state().position()).isBetween(line[0] - 3, line[0]);
      } else {
        assertThat(at(outcome, 53).state().speed()).isGreaterThan(14);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitThatComesInIsMetPromptlyAndMadeUpFor(Mode mode) {
    commute.drive(mode, memory, 1);
    Traffic works = (t, s, v) -> s > 1000 && s < 1600 ? View.limit(8) : View.FREE;

    Outcome trip = commute.drive(mode, memory, commute.plainDay().with(works));

    assertSafeAndOnTime(commute, trip);
    assertThat(trip.rows())
        .filteredOn(row -> row.state().position() > 1150 && row.state().position() < 1600)
        .isNotEmpty()
        .allMatch(row -> row.state().speed() <= 8);
  }

  @ParameterizedTest
  @EnumSource
  void aHoldUpIsMadeUpAndDoesNotSpoilTheNextFreeTrip(Mode mode) {
    commute.drive(mode, memory, 2);
    var unspoiled = commute.controller(mode, memory).learn(false).build();
    Outcome before = Commute.drive(unspoiled, commute.plainDay(), commute.maxSpeed());

    Outcome held = commute.drive(mode, memory, commute.plainDay().with(redUntil(190)));
    Outcome after = commute.drive(mode, memory, commute.plainDay());

    assertSafeAndOnTime(commute, held);
    assertThat(at(held, 189).state().position()).isLessThan(2000);
    assertThat(held.count(Status.LATE)).isZero();
    assertThat(after.fuel()).isLessThan(1.001 * before.fuel());
  }

  @Test
  void aSpoiledFirstTripStillTeachesTheGrade() {
    commute.drive(Mode.PLANNED, memory, commute.plainDay().with(redUntil(300)));

    Outcome second = commute.drive(Mode.PLANNED, memory, commute.plainDay());

    assertThat(second.fuel()).isLessThan(1.01 * Yardstick.ROADS.get(0).optimum());
  }

  @ParameterizedTest
  @EnumSource
  void aLostDeadlineGivesStatusTwoAndTheEarliestSafeArrival(Mode mode) {
    commute.drive(mode, memory, 1);

    Outcome trip = commute.drive(mode, memory, commute.plainDay().with(redUntil(300)));

    assertSafe(commute, trip);
    assertThat(at(trip, 200).command().status()).isNotEqualTo(Status.LATE);
    assertThat(at(trip, 301).command().status()).isEqualTo(Status.LATE);
    assertThat(at(trip, 301).command().expectedArrival()).isCloseTo(trip.arrival(), within(1.5));
    // 3 km at 25 m/s, and no more than a brisk start and stop.
    assertThat(trip.arrival()).isLessThan(300 + 120 + 18);
  }

  @Test
  void aSteadyLimitInputIsAllowedForFromTheStart() {
    Day limited = commute.plainDay().with((t, s, v) -> View.limit(16));
    Outcome cruise = commute.drive(Mode.PLANNED, memory, limited);

    for (int trip = 2; trip <= 4; trip++) {
      Outcome planned = commute.drive(Mode.PLANNED, memory, limited);
      assertThat(planned.arrival()).isBetween(345.0, 350.0);
      assertThat(planned.fuel()).isLessThan(0.92 * cruise.fuel());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSteadyLimitThatLosesTheDeadlineSaysSoAtOnceWithATrueEstimate(boolean roadKnown) {
    var controller = commute.controller(Mode.PLANNED, memory).useElevation(roadKnown).build();
    Outcome trip =
        Commute.drive(controller, commute.plainDay().with((t, s, v) -> View.limit(12)), 25);

    for (double time : new double[] {3, 200}) {
      assertThat(at(trip, time).command().status()).isEqualTo(Status.LATE);
      assertThat(at(trip, time).command().expectedArrival()).isCloseTo(trip.arrival(), within(5.0));
    }
  }

  @Test
  void somethingStandingRightAtTheEndDoesNotPreventArrival() {
    Scenario scenario = Scenario.of(Checks.slope(800, 0), 90);
    Traffic line = (t, s, v) -> View.stopLine(800 - s);
    Traffic queue = (t, s, v) -> View.lead(800 + MIN_GAP - s, 0);

    for (Traffic traffic : List.of(line, line, queue, queue)) {
      assertSafe(scenario, scenario.drive(Mode.PLANNED, memory, scenario.plainDay().with(traffic)));
    }
  }

  @Test
  void aSignalOrALimitOfZeroAtTheStartHoldsTheCarOnADescent() {
    Scenario scenario = Scenario.of(Checks.slope(800, -0.12), 150);
    Day day = scenario.plainDay().with(Wiring.noisyJacobi(1));
    Traffic red = (t, s, v) -> t < 60 ? View.stopLine(Math.max(0, -s)) : View.FREE;
    Traffic closed = (t, s, v) -> t < 60 ? View.limit(0) : View.FREE;

    for (Traffic traffic : List.of(red, red, closed)) {
      Outcome trip = scenario.drive(Mode.PLANNED, memory, day.with(traffic));
      assertThat(at(trip, 59).state().position())
          .isEqualTo(at(trip, 10).state().position())
          .isLessThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aDailyHoldUpNearTheEndIsKeptInReserveFromItsThirdDayOn(int freeDaysBefore) {
    Mode mode = freeDaysBefore > 0 ? Mode.SAMPLED : Mode.PLANNED;
    commute.drive(mode, memory, freeDaysBefore);
    for (int trip = 1; trip <= 5; trip++) {
      double[] green = {Double.POSITIVE_INFINITY};
      Traffic barrier =
          (time, position, speed) -> {
            green[0] = position > 4690 && speed < 0.05 ? Math.min(green[0], time + 25) : green[0];
            return position > 4500 && time < green[0] ? View.stopLine(4700 - position) : View.FREE;
          };

      Outcome outcome = commute.drive(mode, memory, commute.plainDay().with(barrier));

      assertThat(outcome.arrival() <= 350).as("trip %d on time", trip).isEqualTo(trip >= 3);
      assertThat(outcome.arrival()).isGreaterThan(freeDaysBefore > 0 ? 325 : 335);
    }
  }

  private static Traffic redUntil(double green) {
    return (t, s, v) -> t < green && s > 1700 && s < 2000 ? View.stopLine(2000 - s) : View.FREE;
  }

  private static Outcome.Row at(Outcome trip, double time) {
    return trip.rows().get((int) (time / trip.day().wiring().step()));
  }

  private static double leastGap(Outcome trip) {
    return trip.rows().stream().mapToDouble(row -> row.view().leadGap()).min().orElseThrow();
  }
}
