package ecodrive.internal.controller;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverFailureTest {
  private static final Route ROAD = Routes.builtIn();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withASolverThatNeverConvergesTheTripIsStillSafeAndOnTime(boolean mapKnown) {
    LearnedModel learned = LearnedModel.learn(Settings.DEFAULT, ROAD, mapKnown, List.of());
    Controller controller = new Controller(Settings.DEFAULT, learned, new SolverOptions(1, 1e-9));
    Motion plant = new Motion(Vehicle.CAR, Slope.of(ROAD::sineAt, ROAD::nextPointAfter));

    for (double time = 0; time <= 350 && !controller.finished(); time += 0.5) {
      MotionState state = plant.state();
      // A vehicle stands at 1,500 m for the first 130 s.
      double gap = time < 130 ? 1500 - state.position() : Measurement.NONE;
      Measurement measured =
          new Measurement(
              state.position(),
              state.speed(),
              state.wheelForce(),
              gap,
              0,
              Measurement.NONE,
              Measurement.NONE);
      controller.observe(time, 0.5, measured);
      Command command = controller.sample(time, 0.5, measured, Settings.DEFAULT.tunables());
      plant.advance(command.tractionForce(), command.brakeForce(), 0.5);
      // Standing and the last metres to a stop need no solver.
      if (state.speed() > 6) {
        assertThat(command.status()).as("at %s s", time).isEqualTo(Status.FALLBACK);
      }
      assertThat(gap).isGreaterThan(2.5);
      assertThat(state.speed()).isLessThan(25);
    }

    assertThat(controller.finished()).isTrue();
    assertThat(plant.state().position()).isBetween(4999.0, 5000.0);
  }
}
