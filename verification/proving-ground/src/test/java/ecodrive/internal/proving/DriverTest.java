package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static ecodrive.internal.proving.Manoeuvres.REAL_BRAKES;
import static ecodrive.internal.proving.Manoeuvres.assertComfortable;
import static ecodrive.internal.proving.Manoeuvres.hardestBraking;
import static ecodrive.internal.proving.Manoeuvres.motorway;
import static ecodrive.internal.proving.Manoeuvres.speeds;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.SignalTiming;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Manoeuvres with a driver, a hill, or a limit that changes. */
class DriverTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path memory;

  @ParameterizedTest
  @CsvSource({"1700, 35, true", "1700, 35, false", "1700, 31, false", "2500, 33, true"})
  void afterOvertakingItRollsBackToTheLimit(double force, double until, boolean announced) {
    Outcome trip =
        motorway(
            REAL_BRAKES,
            24,
            25,
            told -> told.warnings(warnings::add),
            day -> day.withDriver(Driver.applying(force, 30, until, announced)));

    assertComfortable(trip, until);
    assertThat(hardestBraking(trip, until)).isLessThan(until > 32 ? 1.5 : 2);
    assertThat(speeds(trip, until + 10, 200).getMax()).isLessThan(25);
    assertThat(speeds(trip, 0, 200).getMin()).isGreaterThan(20);
    assertThat(warnings).isEmpty();
    assertThat(trip.at(until - 0.1).command().activeConstraint())
        .isEqualTo(ActiveConstraint.DRIVER);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDriverMayTakeHalfTheTripAndNothingWindsUp(boolean announced) {
    Scenario hills = Scenario.builtIn().with(REAL_BRAKES);
    Driver slow =
        (time, state) -> {
          double load = REAL_BRAKES.roadLoad(hills.route().sineAt(state.position())) + 60;
          return Optional.of(new Driver.Takeover(load + 500 * (13 - state.speed()), announced))
              .filter(takeover -> time > 40 && time < 200);
        };
    hills.drive(Mode.PLANNED, memory, 1);

    Outcome trip =
        hills.drive(Mode.PLANNED, memory, hills.plainDay().with(Wiring.FINE).withDriver(slow));

    assertSafeAndOnTime(hills, trip);
    assertComfortable(trip, 200);
    assertThat(trip.acceleration(201, 0.2) - trip.acceleration(200, 0.2)).isBetween(-1.5, 1.5);
    assertThat(hills.drive(Mode.PLANNED, memory, hills.plainDay()).fuel()).isLessThan(198);
  }

  @Test
  void aLowerLimitIsMetWithinTheComfortLimit() {
    Traffic lower = (time, position, speed) -> time > 30 ? View.limit(19.4) : View.FREE;
    Outcome trip =
        motorway(
            REAL_BRAKES, 25, 30, told -> told.accelerationLimits(2, 1), day -> day.with(lower));

    assertThat(hardestBraking(trip, 30)).isBetween(0.8, 1.05);
    assertThat(speeds(trip, 39, 200).getMax()).isLessThan(19.4);
    assertThat(trip.at(32).command().activeConstraint()).isEqualTo(ActiveConstraint.LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "car, 0.12, false",
    "car, 0.12, true",
    "truck, 0.06, true",
    "truck, 0.06, false",
    "car, -0.12, false"
  })
  void itStopsHoldsAndMovesOffOnAHill(String name, double sine, boolean signed) {
    Vehicle vehicle = name.equals("car") ? Vehicle.CAR : ExampleVehicles.named(name);
    Scenario hill = Scenario.of(Checks.slope(600, sine), 130).with(vehicle);
    Sensors.Fault unsigned = (time, read) -> signed ? read : read.withSpeed(Math.abs(read.speed()));
    Day day =
        hill.plainDay()
            .with(Wiring.FINE)
            .withPlant(Plant.freeRolling())
            .with(Sensors.TRUE.with(unsigned));

    // The line moves, or the second trip would know the red and roll up to its end.
    for (int line : new int[] {300, 200}) {
      Traffic red =
          (time, position, speed) -> time < 70 ? View.stopLine(line - position) : View.FREE;
      Outcome outcome = hill.drive(Mode.PLANNED, memory, day.with(red));
      assertThat(outcome.rollBack()).isLessThan(0.15);
      assertThat(line - outcome.at(69).state().position()).isBetween(0.0, 3.0);
      assertThat(outcome.at(69).command().activeConstraint()).isEqualTo(ActiveConstraint.STOP_LINE);
      assertSafe(hill, outcome);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 203, 206, 209, 212, 215})
  void itDoesNotRollBackAtTheEndOfASteepRoad(double length) {
    Scenario hill = Scenario.of(Checks.slope(length, 0.15), 60).with(REAL_BRAKES);
    Sensors unsigned = Sensors.TRUE.with((time, read) -> read.withSpeed(Math.abs(read.speed())));
    Day day = hill.plainDay().with(Wiring.FINE).withPlant(Plant.freeRolling()).with(unsigned);

    assertThat(hill.drive(Mode.PLANNED, memory, day).rollBack()).isLessThan(0.05);
  }

  @Test
  void aDriverWhoLeavesAStopEarlyHasEndedItsDwell() {
    Route.Point stop = new Route.Point(100, 0, Double.POSITIVE_INFINITY, 60);
    Route road = new Route(List.of(new Route.Point(0, 0), stop, new Route.Point(1500, 0)));
    Scenario bus = Scenario.of(road, 190).with(REAL_BRAKES);

    Outcome trip =
        bus.drive(
            Mode.PLANNED, memory, bus.plainDay().withDriver(Driver.applying(2500, 40, 48, true)));

    assertThat(trip.at(39).state().speed()).isZero();
    assertThat(speeds(trip, 48, 90).getMin()).isGreaterThan(5);
  }

  @Test
  void afterTheDriverHasBrakedTheTractionComesBackWithoutAJolt() {
    Driver braking = Driver.applying(-4000, 30, 35, true);

    Outcome trip = motorway(REAL_BRAKES, 24, 25, told -> told, day -> day.withDriver(braking));

    for (double time = 35.2; time < 38; time += 0.1) {
      assertThat(trip.acceleration(time + 0.1, 0.1) - trip.acceleration(time, 0.1)).isLessThan(0.5);
    }
  }

  @Test
  void aPlannedStopStaysComfortableHoweverLate() {
    Scenario level = Scenario.of(Checks.slope(1500, 0), 110).with(REAL_BRAKES);
    Traffic red = (time, position, speed) -> time < 90 ? View.stopLine(700 - position) : View.FREE;

    for (int trip = 1; trip <= 2; trip++) {
      Outcome late =
          level.drive(Mode.PLANNED, memory, level.plainDay().with(Wiring.FINE).with(red));
      assertSafe(level, late);
      assertComfortable(late, 0);
      assertThat(hardestBraking(late, 0)).isBetween(2.0, 3.5);
      assertThat(late.at(late.arrival() - 3).command().activeConstraint())
          .isEqualTo(ActiveConstraint.STOP);
      assertThat(late.at(93).command().activeConstraint()).isEqualTo(ActiveConstraint.VEHICLE);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 4", "8, 0.5, 7"})
  void afterWheelspinItDrivesOn(double excess, double from, double until) {
    Scenario hills = Scenario.builtIn();
    Sensors.Fault spin =
        (time, read) -> read.withSpeed(read.speed() + (time >= from && time < until ? excess : 0));

    assertSafeAndOnTime(
        hills,
        hills.drive(
            Mode.PLANNED,
            memory,
            hills.plainDay().with(Wiring.FINE).with(Sensors.TRUE.with(spin))));
    assertThat(hills.drive(Mode.PLANNED, memory, hills.plainDay()).fuel()).isLessThan(198);
  }

  @Test
  void aGreenThatDoesNotComeAgainIsMadeIfTheDeadlineNeedsIt() {
    Scenario town = new Scenario(Checks.slope(1200, 0), Vehicle.CAR, 180, 14);
    Traffic signal =
        new Traffic() {
          @Override
          public View see(double time, double position, double speed) {
            return time >= 52 && time < 160 && position < 600
                ? View.stopLine(600 - position)
                : View.FREE;
          }

          @Override
          public SignalTiming[] timing(double time, double position) {
            return new SignalTiming[] {new SignalTiming(600 - position, -time, 52 - time, 0)};
          }
        };
    town.drive(Mode.PLANNED, memory, 1);

    assertSafeAndOnTime(town, town.drive(Mode.PLANNED, memory, town.plainDay().with(signal)));
  }

  @Test
  void withoutPulseAndGlideTheSpeedIsSteadyOnTheLevel() {
    Vehicle engine = ExampleVehicles.petrolCutOffAt(-60, memory);
    DoubleSummaryStatistics pulsing =
        speeds(motorway(engine, 15, 25, told -> told, day -> day), 50, 150);
    DoubleSummaryStatistics steady =
        speeds(motorway(engine, 15, 25, told -> told.pulseAndGlide(false), day -> day), 50, 150);

    assertThat(pulsing.getMax() - pulsing.getMin()).isGreaterThan(2);
    assertThat(steady.getMax() - steady.getMin()).isLessThan(0.7);
  }
}
