package ecodrive.internal.proving;

import static ecodrive.internal.proving.Manoeuvres.REAL_BRAKES;
import static ecodrive.internal.proving.Manoeuvres.assertComfortable;
import static ecodrive.internal.proving.Manoeuvres.hardestBraking;
import static ecodrive.internal.proving.Manoeuvres.motorway;
import static ecodrive.internal.proving.Manoeuvres.speeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Outcome.Row;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Manoeuvres behind other vehicles, seen by a radar that errs. */
class RadarTest {
  private static final double MIN_GAP = 2.5;

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path memory;

  private Outcome behind(Vehicle vehicle, Traffic traffic) {
    return motorway(
        vehicle, 25, 30, told -> told.warnings(warnings::add), day -> day.with(traffic));
  }

  private static double leastGap(Outcome trip) {
    return trip.rows().stream().mapToDouble(row -> row.view().leadGap()).min().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"25, 22", "12, 24", "40, 18"})
  void aCutInIsAnsweredGentlyAndThenFollowedAtTheHeadway(double gap, double speed) {
    Outcome trip = behind(REAL_BRAKES, new Leader(30, 100, gap, speed, (t, v) -> 0));

    assertComfortable(trip, 0);
    assertThat(hardestBraking(trip, 0)).isLessThan(2.5);
    assertThat(trip.at(90).view().leadGap() - MIN_GAP).isCloseTo(1.2 * speed, within(2.0));
    assertThat(trip.at(90).command().activeConstraint()).isEqualTo(ActiveConstraint.LEADER);
    assertThat(warnings).noneMatch(warning -> warning.contains("timeHeadway"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {31, 34, 42})
  void aCarThatBrakesItsHardestAfterCuttingInIsNotHit(double brakesAt) {
    Outcome trip = behind(REAL_BRAKES, new Leader(30, 70, 22, 23, (t, v) -> t > brakesAt ? -6 : 0));

    assertThat(leastGap(trip)).isGreaterThan(brakesAt > 40 ? MIN_GAP : 1);
  }

  @Test
  void brakesThatDoNotAllowTheHeadwayAreNamedOnce() {
    behind(Vehicle.CAR, new Leader(10, 100, 150, 22, (t, v) -> 0));

    assertThat(warnings).filteredOn(warning -> warning.contains("traffic.timeHeadway")).hasSize(1);
  }

  @Test
  void aFasterCarThatCutsInIsNotBrakedFor() {
    Outcome trip = behind(Vehicle.CAR, new Leader(30, 100, 25, 28, (t, v) -> 0));

    assertThat(trip.rows()).allMatch(row -> row.command().brakeForce() > -50);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 30.1, 30.2, 30.3, 30.4})
  void aFalseEchoIsIgnoredAndARealCarIsMetInTime(double time) {
    Outcome echo = behind(REAL_BRAKES, new Leader(time - 0.01, time + 0.15, 40, 0, (t, v) -> 0));
    Outcome real = behind(REAL_BRAKES, new Leader(time - 0.01, 50, 58, 0, (t, v) -> 0));

    assertThat(hardestBraking(echo, 20)).isLessThan(0.5);
    assertThat(real.at(time + 0.2).command().brakeForce()).isEqualTo(-11_000);
    assertThat(real.at(time + 0.2).command().activeConstraint())
        .isEqualTo(ActiveConstraint.SAFETY_FILTER);
    assertThat(leastGap(real)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aCarThatTheRadarMissesInSomeReadingsIsStoppedFor(int oneIn) {
    Outcome trip = inQueue((time, view) -> Math.round(10 * time) % oneIn == 0 ? View.FREE : view);

    assertThat(trip.at(99).state().position()).isBetween(95.0, 100 - MIN_GAP);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCarThatTheDriverHasPulledOutToPassIsNotBrakedFor(boolean announced) {
    Traffic passed = new Leader(0, 44, 40, 22, (t, v) -> 0);
    Driver driver = Driver.applying(2200, 40, 46, announced);

    Outcome trip =
        motorway(REAL_BRAKES, 25, 33, told -> told, day -> day.with(passed).withDriver(driver));

    assertThat(hardestBraking(trip, 46)).isLessThan(1);
  }

  @Test
  void aCarThatBrakesAndTurnsOffIsSoonLetGo() {
    Outcome trip = behind(REAL_BRAKES, new Leader(0, 42, 40, 22, (t, v) -> t > 40 ? -3.5 : 0));

    assertThat(speeds(trip, 40, 60).getMin()).isGreaterThan(10);
  }

  /** A car stands at 100 m until 100 s, and then drives off. */
  private Outcome inQueue(BiFunction<Double, View, View> radar) {
    Scenario road = Scenario.of(Checks.slope(600, 0), 200).with(REAL_BRAKES);
    Traffic car = new Leader(0, 200, 100, 0, (t, v) -> t > 100 && v < 14 ? 1.5 : 0);
    Traffic seen = (time, position, speed) -> radar.apply(time, car.see(time, position, speed));
    return road.drive(Mode.PLANNED, memory, road.plainDay().with(Wiring.FINE).with(seen));
  }

  @ParameterizedTest
  @CsvSource({"50, 3", "50, 8", "17, 3"})
  void aStandingCarThatTheRadarLosesIsStillThere(double from, double duration) {
    Outcome trip =
        inQueue((time, view) -> time >= from && time < from + duration ? View.FREE : view);

    assertThat(trip.at(99).state().position()).isBetween(95.0, 100 - MIN_GAP);
    assertThat(speeds(trip, 45, 99).getMax()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.1", "0.5, 0.2"})
  void noiseAtAStandstillMovesNothingAndItMovesOffWithItsLeader(
      double gapNoise, double speedNoise) {
    Random random = new Random(1);
    Outcome trip =
        inQueue(
            (time, view) ->
                View.lead(
                    view.leadGap() + gapNoise * random.nextGaussian(),
                    view.leadSpeed() + speedNoise * random.nextGaussian()));

    assertThat(speeds(trip, 45, 100).getMax()).isZero();
    assertThat(trip.at(101.6).state().speed()).isGreaterThan(0.2);
  }

  /** Six learned cars in a line behind a leader, whose acceleration is given by the time. */
  private List<Outcome> line(DoubleUnaryOperator acceleration) {
    Vehicle engine =
        ExampleVehicles.petrolCutOffAt(-60, memory).with(VehicleParameter.MIN_FORCE, -11_000);
    List<Outcome> cars = new ArrayList<>();
    DoubleUnaryOperator ahead = acceleration;
    for (int car = 0; car < 6; car++) {
      DoubleUnaryOperator its = ahead;
      Outcome trip =
          motorway(
              engine,
              15,
              25,
              told -> told.speedBand(8 / 3.6, 5 / 3.6).deadline(198),
              day -> day.with(new Leader(0, 1000, 22, 15, (t, v) -> its.applyAsDouble(t))));
      cars.add(trip);
      ahead = time -> trip.acceleration(Math.floor(10 * time + 1e-6) / 10 + 0.1, 0.1);
    }
    return cars;
  }

  private static double swing(Outcome trip) {
    DoubleSummaryStatistics speeds = speeds(trip, 20, 160);
    return speeds.getMax() - speeds.getMin();
  }

  @Test
  void behindASteadyLeaderALineOfCarsStaysSteady() {
    assertThat(line(time -> 0)).allMatch(car -> swing(car) < 0.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 30, 70})
  void noSwingGrowsDownALine(double period) {
    double frequency = 2 * Math.PI / period;
    List<Outcome> cars = line(time -> -1.5 * frequency * Math.cos(frequency * time));

    assertThat(cars).as("against the leader's swing of 3 m/s").allMatch(car -> swing(car) < 3.1);
  }

  @Test
  void itDropsNoFurtherBackThanTheLongestHeadway() {
    Cycle cycle = Cycle.town(3, 300, 20);
    Scenario road = cycle.scenario(ExampleVehicles.named("electric"));
    var controller = road.controller(Mode.PLANNED, memory).useElevation(true).learn(false);
    Outcome free =
        Commute.drive(controller.build(), road.plainDay().with(cycle.leader(4)), road.maxSpeed());
    Outcome kept =
        Commute.drive(
            controller.maxHeadway(4).build(),
            road.plainDay().with(cycle.leader(4)),
            road.maxSpeed());

    Predicate<Row> near =
        row ->
            row.view().leadGap()
                < Math.max(20, 4 * Math.max(row.state().speed(), row.view().leadSpeed()));
    assertThat(free.rows()).anyMatch(near.negate());
    assertThat(kept.rows()).allMatch(near);
  }
}
