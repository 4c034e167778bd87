package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OnTimeTest {
  @TempDir Path memory;

  static LongStream seeds() {
    return LongStream.range(1000, 1024);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomCaseIsSafeAndOnTimeWheneverCruiseIs(long seed) {
    Scenario scenario = RandomScenarios.scenario(seed, 4000);
    Mode mode = seed % 2 == 0 ? Mode.PLANNED : seed % 4 == 1 ? Mode.SAMPLED : Mode.POLYNOMIAL;

    List<Outcome> trips = scenario.drive(mode, memory, 5);

    trips.forEach(trip -> assertSafe(scenario, trip));
    if (trips.get(0).arrival() <= scenario.deadline()) {
      trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    }
  }

  /** Here the fitted grade is far from the true one while a limit binds. */
  @ParameterizedTest
  @ValueSource(longs = {5011, 5086, 5095, 5184})
  void aPoorPolynomialFitBreaksNoLimit(long seed) {
    Scenario scenario = RandomScenarios.scenario(seed, 20_000);

    scenario.drive(Mode.POLYNOMIAL, memory, 4).forEach(trip -> assertSafe(scenario, trip));
  }

  @ParameterizedTest
  @EnumSource
  void everyStopIsServedForItsTimeOnASlopeToo(Mode mode) {
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0, 14, 0),
                new Route.Point(400, 32, 14, 12),
                new Route.Point(460, 36, 8, 0),
                new Route.Point(900, 0, 20, 5),
                new Route.Point(1500, -40)));
    Scenario scenario = Scenario.of(road, 210);

    for (Outcome trip : scenario.drive(mode, memory, 3)) {
      assertSafeAndOnTime(scenario, trip);
      for (Route.Point stop : road.stops()) {
        long standing =
            trip.rows().stream()
                .filter(row -> Math.abs(row.state().position() - stop.distance()) < 1)
                .filter(row -> row.state().speed() < 0.05)
                .count();
        assertThat(0.5 * (standing - 1)).isBetween(stop.stop(), stop.stop() + 2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.04, 0", "0.04, 1", "0.3, 0", "0.3, 1", "0.7, 1", "1, 1", "2, 0", "2, 1"})
  void anyMastersStepAndDelayWork(double step, int delay) {
    Scenario scenario = Scenario.builtIn();
    Day day = scenario.plainDay().with(new Wiring(step, delay, 0, 0, 0));

    assertSafeAndOnTime(scenario, scenario.drive(Mode.PLANNED, memory, day));
    Outcome second = scenario.drive(Mode.PLANNED, memory, day);

    assertSafeAndOnTime(scenario, second);
    assertThat(second.fuel()).isLessThan(1.02 * Yardstick.ROADS.get(0).optimum());
  }

  @ParameterizedTest
  @CsvSource({"0.05, 30", "0.25, 60", "1, 10", "0.5, 5", "0.5, 200"})
  void anySampleTimeAndHorizonWork(double sampleTime, int horizon) {
    Scenario scenario = Scenario.of(RandomScenarios.road(5, 1200), 110);
    Day day = scenario.plainDay().with(new Wiring(sampleTime, 0, 0, 0, 0));

    for (Mode mode : List.of(Mode.CRUISE, Mode.POLYNOMIAL, Mode.SAMPLED, Mode.PLANNED)) {
      var controller = scenario.controller(mode, memory).sampleTime(sampleTime).horizon(horizon);
      assertSafeAndOnTime(scenario, Commute.drive(controller.build(), day, scenario.maxSpeed()));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 15", "40, 20", "300, 900"})
  void veryShortAndVerySlowTripsWork(double length, double deadline) {
    Scenario scenario = Scenario.of(Checks.slope(length, -0.05), deadline);

    for (Mode mode : Mode.values()) {
      assertSafeAndOnTime(scenario, scenario.drive(mode, memory, scenario.plainDay()));
    }
  }

  @Test
  void aTruckAtFullSpeedOverEdgesInTheGradeBreaksNoLimit() {
    Route dip =
        new Route(
            List.of(
                new Route.Point(0, 0),
                new Route.Point(300, -36),
                new Route.Point(1200, -36),
                new Route.Point(1500, 0)));
    Scenario scenario =
        Scenario.of(dip, 100).with(Fleet.TRUCK.with(VehicleParameter.MAX_FORCE, 52_000));

    for (Outcome trip : scenario.drive(Mode.PLANNED, memory, 5).subList(1, 5)) {
      assertSafeAndOnTime(scenario, trip);
      assertThat(trip.overspeed()).as("it rides the limit").isGreaterThan(-1);
    }
  }

  @Test
  void theFirstTripAllowsForMovingOffOnAClimbNearTheEnd() {
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0),
                new Route.Point(1300, 0),
                new Route.Point(1380, 9, 25, 5),
                new Route.Point(1500, 23)));
    Scenario scenario =
        Scenario.of(road, 240).with(Vehicle.CAR.with(VehicleParameter.MAX_FORCE, 2100));

    assertSafeAndOnTime(scenario, scenario.drive(Mode.CRUISE, memory, scenario.plainDay()));
  }

  @Test
  void aVerySlowDrivetrainIsAllowedFor() {
    Scenario scenario =
        Scenario.builtIn().with(Vehicle.CAR.with(VehicleParameter.FORCE_TIME_CONSTANT, 4));

    scenario.drive(Mode.PLANNED, memory, 2).forEach(trip -> assertSafeAndOnTime(scenario, trip));
  }

  @Test
  void aHopelessDeadlineIsRefusedWithOneThatWorks() {
    Scenario scenario = Scenario.of(Checks.slope(5000, 0), 150);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> scenario.controller(Mode.PLANNED, memory).build())
        .withMessageContaining("the shortest time that could work is 221 s");
    Scenario possible = scenario.withDeadline(221);
    assertSafeAndOnTime(possible, possible.drive(Mode.PLANNED, memory, possible.plainDay()));
  }

  @Test
  void aLearnedClimbRefusesNoDeadlineButAGivenOneDoes() {
    Vehicle weak = Vehicle.CAR.with(VehicleParameter.MAX_FORCE, 1500);
    Scenario scenario = Scenario.of(Checks.slope(2000, 0.09), 110).with(weak);
    Outcome first = scenario.drive(Mode.PLANNED, memory, scenario.plainDay());

    assertThat(first.last().command().status()).isEqualTo(Status.LATE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> scenario.controller(Mode.PLANNED, memory).useElevation(true).build())
        .withMessageContaining("with the route's elevation");
    Outcome second = scenario.withDeadline(112).drive(Mode.PLANNED, memory, scenario.plainDay());
    assertSafe(scenario, second);
    assertThat(second.rows().get(0).command().status()).isEqualTo(Status.LATE);
    assertThat(second.rows().get(0).command().expectedArrival())
        .isCloseTo(second.arrival(), within(3.0));
  }

  @Test
  void aClimbThatTheVehicleCannotTakeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> EcoDriveController.shortestTripTime(Fleet.TRUCK, Checks.slope(900, 0.12), 25))
        .withMessageContaining("cannot pull 40000 kg up the climb at 0 m");
  }

  @Test
  void aChangedDeadlineOrVehicleKeepsTheRoadAndPlansAgain() {
    Scenario.builtIn().drive(Mode.PLANNED, memory, 1);

    for (Yardstick changed : Yardstick.ROADS.subList(1, 3)) {
      Scenario scenario = Checks.scenario(changed);
      Outcome trip = scenario.drive(Mode.PLANNED, memory, scenario.plainDay());
      assertSafeAndOnTime(scenario, trip);
      assertThat(trip.fuel()).isLessThan(1.01 * changed.optimum());
    }
  }
}
