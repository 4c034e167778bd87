package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that the controller learns may make a later trip worse. */
class LearningTest {
  /** What a learned trip of the built-in commute takes, in g. */
  private static final double USUAL = 195;

  private final Scenario hills = Scenario.builtIn();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path memory;

  private Outcome drive(Scenario scenario, Day day) {
    var controller = scenario.controller(Mode.PLANNED, memory).warnings(warnings::add);
    return Commute.drive(controller.build(), day, scenario.maxSpeed());
  }

  private void assertAsUsual(Outcome trip) {
    assertSafeAndOnTime(hills, trip);
    assertThat(trip.fuel()).isLessThan(1.02 * USUAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1.4})
  void aTractionGainIsLearnedAndNotTakenForAPowerLimit(double gain) {
    Day day = hills.plainDay().withGain(gain);
    assertSafeAndOnTime(hills, drive(hills, day));
    for (int trip = 2; trip <= 4; trip++) {
      assertAsUsual(drive(hills, day));
    }

    VehicleEstimate learned = newestTrip().summary().estimate();
    assertThat(learned.commandMap().tractionGain()).isCloseTo(gain, within(0.04));
    assertThat(learned.maxPower()).isInfinite();
  }

  private Trip newestTrip() {
    List<StoredTrip> trips =
        new RoadMemory(memory, RoadKey.of("default", 5000)).load(damage -> {}).trips();
    return trips.get(trips.size() - 1).trip();
  }

  @Test
  void aPowerLimitThatIsGoneIsDroppedWithinTheTripThatItHinders() {
    Scenario hurried = hills.withDeadline(260);
    drive(hurried, hurried.plainDay().with(Drivetrain.IDEAL.withPower(12_000)));
    assertThat(newestTrip().summary().estimate().maxPower()).isCloseTo(12_000, within(300.0));

    assertSafeAndOnTime(hurried, drive(hurried, hurried.plainDay()));
    assertThat(newestTrip().summary().estimate().maxPower()).isInfinite();
  }

  /** Each change of gear falls short of its command, as a power limit does. */
  @ParameterizedTest
  @CsvSource({"1, 1325", "2, 1325", "3, 12000", "5, 25000"})
  void aGearedVehicleLaunchesOnEveryTripAsOnItsFirstAndSettles(long seed, double mass) {
    Vehicle body =
        mass < 2000
            ? Vehicle.CAR
            : Fleet.TRUCK
                .with(VehicleParameter.MASS, mass)
                .with(VehicleParameter.MIN_FORCE, -3 * mass)
                .with(VehicleParameter.MAX_FORCE, 1.5 * mass);
    Scenario level = Scenario.of(Checks.slope(2500, 0), 165).with(body);
    Day day =
        level
            .plainDay()
            .withPlant(Plant.geared(RandomDrivelines.driveline(seed, body)))
            .withMeter(Meter.EXACT);
    Outcome first = drive(level, day);

    for (int trip = 2; trip <= 5; trip++) {
      Outcome later = drive(level, day);
      assertSafeAndOnTime(level, later);
      assertThat(later.at(40).state().position())
          .isGreaterThan(0.7 * first.at(40).state().position());
      assertThat(later.fuel()).isLessThan(1.02 * first.fuel());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2000, 60, 68, false",
    "-1500, 100, 108, false",
    "0, 30, 45, false",
    "2000, 60, 68, true"
  })
  void anOverrideOnTheFirstTripLeavesTheSecondAsUsual(
      double force, double from, double until, boolean announced) {
    drive(hills, hills.plainDay().withDriver(Driver.applying(force, from, until, announced)));

    assertThat(warnings).noneMatch(warning -> warning.contains("connect"));
    assertAsUsual(drive(hills, hills.plainDay()));
  }

  @Test
  void withNoForceSensorTheStretchThatTheDriverTookStaysUnknown() {
    Day blind = hills.plainDay().with(Sensors.TRUE.with((time, read) -> read.withWheelForce(0)));
    drive(hills, blind.withDriver(Driver.applying(600, 100, 130, true)));
    warnings.clear();

    assertSafeAndOnTime(hills, drive(hills, blind));
    assertThat(warnings).noneMatch(warning -> warning.contains("not as it was learned"));
    assertThat(drive(hills, blind).fuel()).isLessThan(1.04 * USUAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2000, 0})
  void beingHeldAtTheStartCostsNoMoreThanARedLight(double force) {
    drive(hills, hills.plainDay());

    assertAsUsual(drive(hills, hills.plainDay().withDriver(Driver.applying(force, 0, 10, false))));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 400", "2, 400", "3, 900"})
  void behindTheSameLeaderEveryDayTheFuelDoesNotRise(long seed, int duration) {
    Cycle cycle = Cycle.town(seed, duration, 22);
    Scenario road =
        cycle.scenario(ExampleVehicles.named("petrol").with(VehicleParameter.MIN_FORCE, -11_000));
    double cruise = drive(road, road.plainDay().with(cycle.leader(4))).fuel();
    double second = drive(road, road.plainDay().with(cycle.leader(4))).fuel();

    for (int trip = 3; trip <= 5; trip++) {
      assertThat(drive(road, road.plainDay().with(cycle.leader(4))).fuel())
          .isLessThan(1.02 * second)
          .isLessThan(cruise);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {60, 540})
  void twoDaysOfLongWaitsAreForgottenByTheSecondFreeTrip(double wait) {
    hills.drive(Mode.PLANNED, memory, 2);
    for (double green : new double[] {170 + wait, 180 + wait}) {
      Traffic red =
          (time, position, speed) ->
              time < green && position > 1800 ? View.stopLine(2000 - position) : View.FREE;
      drive(hills, hills.plainDay().with(red));
    }
    drive(hills, hills.plainDay());

    assertAsUsual(drive(hills, hills.plainDay()));
  }

  @Test
  void aDayWithAJumpOfThePositionDoesNotMoveTheMap() {
    hills.drive(Mode.PLANNED, memory, 2);
    Sensors.Fault jump = (time, read) -> read.withPosition(read.position() + (time < 60 ? 0 : 150));
    drive(hills, hills.plainDay().with(Sensors.TRUE.with(jump)));

    assertAsUsual(drive(hills, hills.plainDay()));
  }

  @Test
  void aMapThatWasWrongForAStretchIsUsedAgainBeyondIt() {
    drive(hills, hills.plainDay());
    Day blind = hills.plainDay().with(Sensors.TRUE.with((time, read) -> read.withWheelForce(0)));

    Outcome trip = drive(hills, blind.withDriver(Driver.applying(1500, 30, 36, false)));

    assertThat(warnings).anyMatch(warning -> warning.contains("not as it was learned"));
    assertThat(trip.fuel()).isLessThan(1.15 * USUAL);
  }

  @Test
  void thereAndBackUnderOneNameIsToldOfAndBothAreLearned() {
    List<Route.Point> turned = new ArrayList<>();
    hills
        .route()
        .points()
        .forEach(
            point -> turned.add(0, new Route.Point(5000 - point.distance(), point.elevation())));
    Day back = new Day(new Route(turned), Vehicle.CAR);
    drive(hills, hills.plainDay());
    double cruisedBack = drive(hills, back).fuel();
    assertThat(warnings).anyMatch(warning -> warning.contains("route.id"));
    drive(hills, hills.plainDay());
    drive(hills, back);

    assertAsUsual(drive(hills, hills.plainDay()));
    assertThat(drive(hills, back).fuel()).isLessThan(0.85 * cruisedBack);
  }

  @Test
  void aLimitOrALeaderThatIsNotInTheWayIsNoTraffic() {
    double cruise = hills.drive(Mode.CRUISE, memory.resolve("cruise"), hills.plainDay()).fuel();
    Traffic limit = (time, position, speed) -> View.limit(40);
    Traffic leader = new Leader(0, 1000, 900, 26, (time, speed) -> 0);

    assertThat(
            hills.drive(Mode.PLANNED, memory.resolve("limit"), hills.plainDay().with(limit)).fuel())
        .isEqualTo(cruise);
    assertThat(drive(hills, hills.plainDay().with(leader)).fuel()).isCloseTo(cruise, within(0.1));
    assertThat(newestTrip().summary().hindered()).isFalse();
  }

  @Test
  void aDailyLimitIsExpectedFromTheThirdDayAndForgottenWhenItIsGone() {
    Day works =
        hills.plainDay().with((t, s, v) -> s >= 2000 && s < 2600 ? View.limit(8.3) : View.FREE);
    drive(hills, works);
    assertThat(speedsInWorks(drive(hills, works)).getMax()).isGreaterThan(12);

    for (int day = 3; day <= 4; day++) {
      Outcome trip = drive(hills, works);
      assertSafeAndOnTime(hills, trip);
      assertThat(speedsInWorks(trip).getMax()).isLessThanOrEqualTo(8.3);
    }
    assertThat(speedsInWorks(drive(hills, hills.plainDay())).getMax()).isGreaterThan(10);
    assertAsUsual(drive(hills, hills.plainDay()));
  }

  private static DoubleSummaryStatistics speedsInWorks(Outcome trip) {
    return trip.rows().stream()
        .map(Outcome.Row::state)
        .filter(state -> state.position() >= 2000 && state.position() < 2600)
        .mapToDouble(MotionState::speed)
        .summaryStatistics();
  }

  /** A shorter lag looks like a greater gain, and a gear change like a smaller one. */
  @Test
  void aWeakGearedVehicleIsNotTakenForAStrongOneWithALongLag() throws IOException {
    RandomCommute weak = RandomCommute.draw(12, 5000);
    for (int trip = 1; trip <= RandomCommute.TRIPS; trip++) {
      weak.scenario().drive(Mode.PLANNED, memory, weak.day(trip));
    }

    RoadKey road = RoadKey.of("default", weak.scenario().route().length());
    Trip last = new RoadMemory(memory, road).load(warning -> {}).trips().get(7).trip();
    assertThat(last.summary().estimate().commandMap().tractionGain())
        .isCloseTo(weak.gain(), within(0.15));
  }

  @ParameterizedTest
  @ValueSource(longs = {5001, 5036})
  void aPlanThatCrawlsWithTimeToSpareIsNoStall(long seed) {
    Scenario slack = RandomDays.draw(seed, 20_000).scenario();
    List<String> said = new ArrayList<>();
    var controller = slack.controller(Mode.PLANNED, memory).useElevation(true).warnings(said::add);

    Commute.drive(controller.build(), slack.plainDay(), slack.maxSpeed());

    assertThat(said).isEmpty();
  }

  @Test
  void aForceSensorThatReadsHalfForADayNeitherStallsItNorRefutesTheMeter() {
    RandomCommute commute = RandomCommute.draw(20002, 5000);
    List<String> said = new ArrayList<>();
    for (int trip = 1; trip <= commute.badDay() + 1; trip++) {
      var controller = commute.scenario().controller(Mode.PLANNED, memory).warnings(said::add);

      Outcome driven =
          Commute.drive(controller.build(), commute.day(trip), commute.scenario().maxSpeed());

      assertThat(driven.at(12).state().speed()).as("trip %d", trip).isGreaterThan(1);
    }
    assertThat(said).noneMatch(warning -> warning.contains("no map describes"));
  }

  @Test
  void aJumpOfThePositionOnTheSecondDayLeavesTheFirstDaysMap() {
    RandomCommute commute = RandomCommute.draw(0, 5000);
    commute.scenario().drive(Mode.PLANNED, memory, commute.day(1));
    commute.scenario().drive(Mode.PLANNED, memory, commute.day(commute.badDay()));
    List<String> said = new ArrayList<>();
    var controller = commute.scenario().controller(Mode.PLANNED, memory).warnings(said::add);

    Commute.drive(controller.build(), commute.day(3), commute.scenario().maxSpeed());

    assertThat(said).isEmpty();
  }

  @Test
  void aStallAfterAStopOnTheWayIsNoticedToo() {
    RandomDays days = RandomDays.draw(5137, 20_000);
    days.scenario().drive(Mode.PLANNED, memory, days.day(1));
    List<String> said = new ArrayList<>();
    var controller = days.scenario().controller(Mode.PLANNED, memory).warnings(said::add);

    Outcome trip = Commute.drive(controller.build(), days.day(2), days.scenario().maxSpeed());

    assertThat(said).anyMatch(warning -> warning.contains("no progress"));
    assertThat(trip.arrival()).isLessThan(days.scenario().deadline());
  }

  /** With no force sensor, a driver's pedal passes for a descent that no brakes could hold. */
  @Test
  void aVehicleThatCrawlsByWhatItLearnedGoesOnWithoutIt() {
    Day blind = hills.plainDay().with(Sensors.TRUE.with((time, read) -> read.withWheelForce(0)));
    drive(hills, blind.withDriver(Driver.applying(2000, 60, 68, false)));
    List<String> said = new ArrayList<>();

    Outcome trip =
        Commute.drive(
            hills.controller(Mode.PLANNED, memory).warnings(said::add).build(),
            blind,
            hills.maxSpeed());

    assertSafeAndOnTime(hills, trip);
    assertThat(said).anyMatch(warning -> warning.contains("no progress"));
  }
}
