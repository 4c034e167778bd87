package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.proving.optimum.Optimum;
import ecodrive.internal.proving.optimum.Optimum.Tuning;
import ecodrive.internal.proving.optimum.Task;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning on a declared map, and the trip that a person would accept. */
class EnergyMapTest {
  @TempDir Path memory;

  private Outcome planned(
      Scenario scenario, Day day, UnaryOperator<EcoDriveController.Builder> tuning) {
    return drive(scenario, Mode.PLANNED, day, tuning);
  }

  private Outcome drive(
      Scenario scenario, Mode mode, Day day, UnaryOperator<EcoDriveController.Builder> tuning) {
    var builder = scenario.controller(mode, memory).useElevation(true).learn(false);
    Outcome trip = Commute.drive(tuning.apply(builder).build(), day, scenario.maxSpeed());
    assertSafeAndOnTime(scenario, trip);
    return trip;
  }

  private static DoubleSummaryStatistics speedsOnTheWay(Outcome trip) {
    double length = trip.day().route().length();
    return trip.rows().stream()
        .map(Outcome.Row::state)
        .filter(state -> state.position() > 200 && state.position() < length - 200)
        .mapToDouble(state -> state.speed())
        .summaryStatistics();
  }

  @Test
  void withTimeToSpareAnEngineDoesNotCrawlDownhillInItsCutOff() throws IOException {
    // As a learned map may, this one cuts off at any speed.
    String map =
        """
        speed_mps,wheel_force_n,fuel_rate_gps
        0,-5000,0.2
        0,4000,0.2
        1,-5000,0
        1,-60,0
        1,-50,0.2
        1,4000,0.5
        25,-5000,0
        25,-60,0
        25,-50,0.4
        25,4000,8
        """;
    Vehicle car =
        ExampleVehicles.named("petrol")
            .with(EnergyMaps.read(Files.writeString(memory.resolve("map.csv"), map)));
    // Just steep enough to creep down in the cut-off.
    double sine = -(car.roadLoad(0) + 60) / (car.mass() * Vehicle.GRAVITY);
    Scenario scenario = Scenario.of(Checks.slope(1000, sine), 900).with(car);

    Outcome trip = planned(scenario, scenario.plainDay(), same -> same);

    assertThat(speedsOnTheWay(trip).getMin()).isGreaterThan(2.5);
  }

  @ParameterizedTest
  @CsvSource({"petrol, 1.02", "electric, 1.01", "truck, 1.03"})
  void onARoadOfItsOwnEachExampleIsSmoothAndNearTheOptimum(String name, double allowed) {
    Scenario scenario =
        Scenario.of(RandomScenarios.road(7, 2000), 175).with(ExampleVehicles.named(name));

    Outcome trip = planned(scenario, scenario.plainDay(), same -> same);

    double optimum = Optimum.energy(Task.of(scenario.withDeadline(174)), Tuning.SMOOTH);
    assertThat(trip.last().state().energyUsed()).isLessThan(allowed * optimum);
    assertThat(trip.rmsJerk()).isLessThan(0.3);
    assertThat(trip.count(Status.FALLBACK)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 4})
  void withACutOffItPulsesAndGlidesOnTheLevelInAHeadwindToo(double headwind) {
    Scenario scenario =
        Scenario.of(Checks.slope(3000, 0), 225).with(ExampleVehicles.petrolCutOffAt(-60, memory));
    Day day = scenario.plainDay().withHeadwind(headwind);

    Outcome trip = planned(scenario, day, same -> same);

    assertThat(trip.fuel())
        .isLessThan(0.92 * drive(scenario, Mode.CRUISE, day, same -> same).fuel());
  }

  @Test
  void theMeterFindsACutOffThatLiesBelowTheDeclaredOne() {
    Scenario declared =
        Scenario.of(Checks.slope(3000, 0), 225).with(ExampleVehicles.petrolCutOffAt(-60, memory));
    Day real = declared.with(ExampleVehicles.petrolCutOffAt(-140, memory)).plainDay();

    Outcome blind = planned(declared, real.withMeter(Meter.NONE), same -> same);
    Outcome metered = planned(declared, real.withMeter(Meter.EXACT), same -> same);

    assertThat(metered.fuel()).isLessThan(0.95 * blind.fuel());
  }

  @ParameterizedTest
  @EnumSource(names = {"PLANNED", "COASTING"})
  void theSpeedStaysInTheBandAroundThatOfCruise(Mode mode) {
    for (Vehicle vehicle : List.of(Vehicle.CAR, ExampleVehicles.named("petrol"))) {
      Scenario scenario = Scenario.builtIn().with(vehicle);
      double set =
          speedsOnTheWay(drive(scenario, Mode.CRUISE, scenario.plainDay(), same -> same))
              .getAverage();

      Outcome free = drive(scenario, mode, scenario.plainDay(), same -> same);
      Outcome banded =
          drive(scenario, mode, scenario.plainDay(), builder -> builder.speedBand(2, 1.4));

      assertThat(speedsOnTheWay(free).getMax()).isGreaterThan(set + 4);
      assertThat(speedsOnTheWay(banded).getMax()).isBetween(set + 0.5, set + 1.5);
      assertThat(speedsOnTheWay(banded).getMin()).isGreaterThan(set - 2.1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theAccelerationKeepsItsLimits(Mode mode) {
    Scenario scenario = Scenario.of(RandomScenarios.road(3, 1500), 150);
    for (int trip = 0; trip < 2; trip++) {
      List<Outcome.Row> rows =
          drive(
                  scenario,
                  mode,
                  scenario.plainDay(),
                  builder -> builder.accelerationLimits(0.6, 0.8).learn(true))
              .rows();

      for (int i = 1; i < rows.size(); i++) {
        double change = rows.get(i).state().speed() - rows.get(i - 1).state().speed();
        assertThat(change / 0.5).as("at %s", rows.get(i)).isBetween(-0.88, 0.66);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHairpinIsTakenAtTheLateralLimit(Mode mode) {
    double none = Double.POSITIVE_INFINITY;
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0),
                new Route.Point(500, -30, none, 0, 1 / 12.0),
                new Route.Point(540, -32),
                new Route.Point(1000, -50)));
    Scenario scenario = Scenario.of(road, 95);
    for (Outcome trip : scenario.drive(mode, memory, 2)) {
      assertSafeAndOnTime(scenario, trip);
      double lateral =
          trip.rows().stream()
              .mapToDouble(
                  row ->
                      Math.pow(row.state().speed(), 2) * road.curvatureAt(row.state().position()))
              .max()
              .orElseThrow();
      assertThat(lateral).isBetween(1.5, 2.5);
    }
  }
}
