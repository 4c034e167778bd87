package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Mode;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drivetrains and days that the controller is not told about. */
class RealVehicleTest {
  private final Scenario hills = Scenario.builtIn();
  @TempDir Path memory;

  @Test
  void engineBrakingIsLearnedSoThatTheCarStillRolls() {
    Day day = hills.plainDay().with(Drivetrain.IDEAL.withEngineBraking(300));

    List<Outcome> trips = drive(hills, Mode.PLANNED, 2, trip -> day);

    trips.forEach(trip -> assertSafeAndOnTime(hills, trip));
    assertThat(trips.get(1).fuel()).isLessThan(200);
  }

  @Test
  void aPetrolCarWithANewLoadWindAndOdometerEachDaySavesFifteenPercent() {
    Sensors bus = Sensors.TRUE.withSpeedStep(Sensors.BUS_SPEED_STEP);
    RandomDays days = new RandomDays(hills, Drivetrain.PETROL_CAR, bus, 1);

    List<Outcome> planned = drive(hills, Mode.PLANNED, 4, days::day);
    List<Outcome> cruise = drive(hills, Mode.CRUISE, 4, days::day);

    for (int trip = 1; trip < planned.size(); trip++) {
      assertSafeAndOnTime(hills, planned.get(trip));
      assertThat(planned.get(trip).fuel()).isLessThan(0.85 * cruise.get(trip).fuel());
    }
  }

  @Test
  void aLoadThatAlternatesCostsLittleMoreThanADeclaredOne() {
    List<Vehicle> loads =
        List.of(Fleet.altered(Vehicle.CAR, 1.3, 1, 1), Fleet.altered(Vehicle.CAR, 0.7, 1, 1));

    List<Outcome> trips =
        drive(hills, Mode.PLANNED, 4, trip -> new Day(hills.route(), loads.get((trip - 1) % 2)));

    for (Outcome trip : trips.subList(2, 4)) {
      assertSafeAndOnTime(hills, trip);
      assertThat(trip.fuel()).isLessThan(1.03 * fuelIfDeclared(hills.with(trip.day().vehicle())));
    }
  }

  @Test
  void odometersThatDisagreeAreAlignedWithTheMap() {
    List<Sensors> odometers =
        List.of(Sensors.TRUE.withOdometer(1.01, 20), Sensors.TRUE.withOdometer(0.99, -20));

    List<Outcome> trips =
        drive(hills, Mode.PLANNED, 4, trip -> hills.plainDay().with(odometers.get((trip - 1) % 2)));

    // Each day ends where its odometer says, 70 m lower or higher on the last climb.
    for (Outcome trip : trips.subList(2, 4)) {
      assertSafeAndOnTime(hills, trip);
      Route driven = upTo(hills.route(), trip.last().state().position());
      assertThat(trip.fuel()).isLessThan(1.03 * fuelIfDeclared(Scenario.of(driven, 350)));
    }
    assertThat((trips.get(2).fuel() + trips.get(3).fuel()) / 2).isLessThan(200);
  }

  @Test
  void aLighterTruckThatRunsOutOfPowerBehindADeadTimeDoesNotHunt() {
    Vehicle declared =
        Fleet.TRUCK
            .with(VehicleParameter.MASS, 30_000)
            .with(VehicleParameter.FORCE_TIME_CONSTANT, 0.8)
            .with(VehicleParameter.MAX_FORCE, 50_000);
    Vehicle real = declared.with(VehicleParameter.MASS, 24_000);
    Route road =
        new Route(
            RandomScenarios.road(3, 10_000).points().stream()
                .map(point -> new Route.Point(point.distance(), point.elevation() / 3))
                .toList());
    Scenario scenario = new Scenario(road, declared, 500, 23.6);
    Day day = new Day(road, real).with(Drivetrain.IDEAL.withDeadTime(0.3).withPower(330_000));

    List<Outcome> trips = drive(scenario, Mode.PLANNED, 3, trip -> day);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    // A cruise control changes between traction and brake at each of this road's crests and dips.
    assertThat(trips).allMatch(trip -> trip.reversals() < 30);
    Scenario told = scenario.with(real.with(VehicleParameter.MAX_POWER, 330_000));
    assertThat(trips.get(2).fuel()).isLessThan(1.03 * fuelIfDeclared(told));
  }

  @Test
  void aLighterCarBehindTwoStepsOfDelayStopsAtTheEnd() {
    Scenario descent = Scenario.of(Checks.slope(800, -0.03), 70);
    Day day =
        new Day(descent.route(), Fleet.altered(Vehicle.CAR, 0.8, 1, 1))
            .with(new Wiring(0.5, 2, 0, 0, 0));

    drive(descent, Mode.PLANNED, 3, trip -> day).forEach(trip -> assertSafe(descent, trip));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aRandomRealVehicleIsSafeAndOnTimeFromItsThirdTrip(long seed) {
    RandomDays days = RandomDays.draw(seed, 2500);

    List<Outcome> trips = drive(days.scenario(), Mode.PLANNED, 3, days::day);

    assertThat(trips).allMatch(Outcome::stoppedAsSeen).allMatch(trip -> trip.overspeed() <= 0);
    assertThat(trips.get(2).arrival()).isLessThanOrEqualTo(days.scenario().deadline());
  }

  private List<Outcome> drive(Scenario scenario, Mode mode, int trips, IntFunction<Day> days) {
    return IntStream.rangeClosed(1, trips)
        .mapToObj(trip -> scenario.drive(mode, memory.resolve(mode.name()), days.apply(trip)))
        .toList();
  }

  /** The road cut off or carried on to a length. */
  private static Route upTo(Route road, double length) {
    List<Route.Point> points = new ArrayList<>(road.points());
    points.removeIf(point -> point.distance() > length - 1);
    Route.Point last = points.get(points.size() - 1);
    double rise = (length - last.distance()) * road.sineAt(last.distance());
    points.add(new Route.Point(length, last.elevation() + rise));
    return new Route(points);
  }

  private double fuelIfDeclared(Scenario told) {
    var controller = told.controller(Mode.PLANNED, memory.resolve("none")).learn(false);
    return Commute.drive(controller.useElevation(true).build(), told.plainDay(), told.maxSpeed())
        .fuel();
  }
}
