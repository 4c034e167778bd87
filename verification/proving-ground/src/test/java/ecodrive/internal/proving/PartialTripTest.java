package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs that the host ends early, on the built-in commute. */
class PartialTripTest {
  private final Scenario scenario = Scenario.builtIn();

  @TempDir Path memory;

  @ParameterizedTest
  @EnumSource(names = {"PLANNED", "SAMPLED"})
  void aRunThatIsEndedJustBeforeItsArrivalTeachesAsMuchAsAWholeOne(Mode mode) {
    driveBetween(0, 4998);

    assertThat(next(mode).fuel()).isLessThan(mode == Mode.PLANNED ? 197 : 230);
  }

  @ParameterizedTest
  @CsvSource({"0, 2500", "2500, 5000"})
  void halfARoadIsUsedAndTheOtherHalfIsDrivenAsAnUnknownOne(double from, double to) {
    Outcome cruise = next(Mode.PLANNED);
    driveBetween(from, to);

    Outcome trip = next(Mode.PLANNED);

    Checks.assertSafeAndOnTime(scenario, trip);
    assertThat(trip.fuel()).isLessThan(0.95 * cruise.fuel());
    DoubleSummaryStatistics unknown =
        trip.rows().stream()
            .filter(row -> Math.abs(row.state().position() - (from == 0 ? 3750 : 1250)) < 1000)
            .mapToDouble(row -> row.state().speed())
            .summaryStatistics();
    assertThat(unknown.getMax() - unknown.getMin()).isLessThan(1);
  }

  @Test
  void twoHalvesMakeAWholeThatManyShortRunsDoNotPushOut() {
    driveBetween(0, 2600);
    driveBetween(2400, 5000);
    for (int i = 0; i < 9; i++) {
      driveBetween(0, 100);
    }

    assertThat(next(Mode.PLANNED).fuel()).isLessThan(197);
  }

  @Test
  void aShortRunDoesNotBringBackAnotherRoadOfTheSameName() {
    Scenario.of(Checks.slope(5000, 0), 350).drive(Mode.CRUISE, memory, 1);
    driveBetween(0, 5000);
    driveBetween(0, 60);

    assertThat(next(Mode.PLANNED).fuel()).isLessThan(197);
  }

  @Test
  void aGivenElevationServesWhereNoTripHasBeen() {
    driveBetween(0, 1000);
    var controller = scenario.controller(Mode.PLANNED, memory).useElevation(true).build();

    assertThat(Commute.drive(controller, scenario.plainDay(), 25).fuel()).isLessThan(197);
  }

  private Outcome next(Mode mode) {
    var controller = scenario.controller(mode, memory).learn(false).build();
    return Commute.drive(controller, scenario.plainDay(), scenario.maxSpeed());
  }

  private void driveBetween(double from, double to) {
    double deadline = scenario.deadline() * (1 - from / scenario.route().length());
    var controller =
        scenario.withDeadline(deadline).controller(Mode.CRUISE, memory).start(from, 0).build();
    Route road = scenario.route();
    Motion car = new Motion(scenario.vehicle(), Slope.of(road::sineAt, road::nextPointAfter));
    car.startAt(from, 0);
    for (double time = 0; car.state().position() < to && time < deadline; time += 0.5) {
      MotionState state = car.state();
      Command command =
          controller.step(
              time, new Measurement(state.position(), state.speed(), state.wheelForce()));
      car.advance(command.tractionForce(), command.brakeForce(), 0.5);
    }
    controller.terminate();
  }
}
