package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Yardstick.Mismatch;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MismatchTest {
  private static final double OPTIMUM = Yardstick.ROADS.get(0).optimum();

  private final Scenario scenario = Scenario.builtIn();
  @TempDir Path memory;

  static List<Mismatch> corners() {
    return Mismatch.CORNERS;
  }

  @ParameterizedTest
  @MethodSource("corners")
  void aPlantThatIsNotTheModelGetsWithinThreePercentOfItsOwnOptimum(Mismatch plant) {
    double fuel = Double.NaN;
    for (int trip = 1; trip <= 8; trip++) {
      fuel = drive(Mode.PLANNED, plant.day(trip)).fuel();
    }

    assertThat(fuel).isLessThan(1.03 * plant.optimum());
  }

  @ParameterizedTest
  @EnumSource(names = {"POLYNOMIAL", "SAMPLED"})
  void theOtherModesSaveFuelOnItTooWithLateMeasurementsAsWell(Mode mode) {
    Day day = Mismatch.CORNERS.get(0).day(0);
    double[] fuel = new double[4];
    for (int trip = 0; trip < fuel.length; trip++) {
      fuel[trip] = drive(mode, day.with(new Wiring(0.5, 1, 1, 1, trip))).fuel();
    }

    assertThat(fuel[3]).isLessThan(0.92 * fuel[0]);
  }

  @Test
  void aChangingWindCostsOnlyFuelAndIsForgotten() {
    for (double headwind : new double[] {0, 8, -8, 12, -10, 5, 0, 0, 0, 0, 0, 0, 0, 0}) {
      drive(Mode.PLANNED, scenario.plainDay().withHeadwind(headwind));
    }

    assertThat(drive(Mode.PLANNED, scenario.plainDay()).fuel()).isLessThan(1.01 * OPTIMUM);
  }

  @ParameterizedTest
  @EnumSource
  void anotherRoadUnderTheSameNameCostsOnlyFuel(Mode mode) {
    List<Route.Point> mirrored =
        scenario.route().points().stream()
            .map(point -> new Route.Point(point.distance(), -point.elevation()))
            .toList();
    Day other = new Day(new Route(mirrored), Vehicle.CAR);
    drive(mode, other);
    drive(mode, other);

    double surprised = drive(mode, scenario.plainDay()).fuel();
    // One trip that differs may be a bad day, so it takes a second to move the map.
    drive(mode, scenario.plainDay());
    double recovered = drive(mode, scenario.plainDay()).fuel();

    double bound =
        mode == Mode.CRUISE || mode == Mode.COASTING ? 1.01 * surprised : 0.92 * surprised;
    assertThat(recovered).isLessThan(mode == Mode.PLANNED ? 1.01 * OPTIMUM : bound);
  }

  @Test
  void aRoadThatFallsAwayOnlyAtItsEndStillGetsItsStop() {
    Scenario level = Scenario.of(Checks.slope(3000, 0), 170);
    level.drive(Mode.PLANNED, memory, 2);
    Route falling =
        new Route(
            List.of(new Route.Point(0, 0), new Route.Point(2900, 0), new Route.Point(3000, -12)));

    assertSafeAndOnTime(level, level.drive(Mode.PLANNED, memory, new Day(falling, Vehicle.CAR)));
  }

  @Test
  void aLearnedMassOutlastsAChangeToAnotherParameter() {
    Day heavy = new Day(scenario.route(), Fleet.altered(Vehicle.CAR, 1.2, 1, 1));
    for (int trip = 1; trip <= 4; trip++) {
      drive(Mode.PLANNED, heavy);
    }
    Scenario edited = scenario.with(Vehicle.CAR.with(VehicleParameter.FUEL_B0, 0.0146001));

    Outcome same =
        Commute.drive(scenario.controller(Mode.PLANNED, memory).learn(false).build(), heavy, 25);
    assertThat(edited.drive(Mode.PLANNED, memory, heavy).fuel())
        .isCloseTo(same.fuel(), within(0.02));
  }

  @Test
  void tripsOfAnotherRoadTeachNoTrafficDelay() {
    Traffic red =
        (t, s, v) -> t < 380 && s > 4400 ? Traffic.View.stopLine(4700 - s) : Traffic.View.FREE;
    Day other = new Day(Checks.slope(5000, 0), Vehicle.CAR).with(red);
    scenario.drive(Mode.PLANNED, memory, other);
    scenario.drive(Mode.PLANNED, memory, other);
    scenario.drive(Mode.PLANNED, memory, 2);

    assertThat(drive(Mode.PLANNED, scenario.plainDay()).arrival()).isGreaterThan(348);
  }

  private Outcome drive(Mode mode, Day day) {
    Outcome trip = scenario.drive(mode, memory, day);
    assertSafeAndOnTime(scenario, trip);
    return trip;
  }
}
