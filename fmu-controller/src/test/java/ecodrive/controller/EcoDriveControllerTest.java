package ecodrive.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.fmu.Rig;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcoDriveControllerTest {
  @TempDir Path directory;

  private final EcoDriveController.Builder builder =
      EcoDriveController.builder().routeLength(Rig.LENGTH).deadline(Rig.DEADLINE);

  @Test
  void itDrivesEachTripToTheSameBitsAsTheFmu() {
    builder.memory(directory.resolve("api"));
    for (int trip = 1; trip <= 3; trip++) {
      EcoDriveController controller = builder.build();
      assertThat(controller.trip()).isEqualTo(trip);
      assertThat(drive(controller)).isEqualTo(new Rig(directory).start().finish());
    }
  }

  @Test
  void itKeepsNothingWithoutAFolderOrWithoutLearning() {
    drive(builder.build());
    assertThat(builder.build().trip()).isEqualTo(1);
    drive(builder.memory(directory).learn(false).build());
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void warningsGoToTheCaller() throws IOException {
    Files.writeString(directory.resolve("manifest.csv"), "?");
    List<String> warnings = new ArrayList<>();
    builder.memory(directory).warnings(warnings::add).build();
    assertThat(warnings).singleElement().asString().contains("manifest.csv");
  }

  @Test
  void eachChoiceIsCheckedUnderItsFmuName() {
    assertRefused(() -> builder.routeLength(3e6), "route.length");
    assertRefused(() -> builder.deadline(Double.NaN), "trip.deadline is NaN");
    assertRefused(() -> builder.maxSpeed(0), "limits.maxSpeed");
    assertRefused(() -> builder.sampleTime(3), "sampleTime is 3.0, but must be between 0.01 and 2");
    assertRefused(() -> builder.horizon(4), "controller.horizon");
    assertRefused(() -> builder.lookAhead(1), "controller.lookAhead");
    assertRefused(() -> builder.comfortWeight(0), "controller.comfortWeight");
    assertRefused(() -> builder.minGap(-1), "traffic.minGap");
    assertRefused(() -> builder.timeHeadway(-1), "traffic.timeHeadway");
    assertRefused(() -> builder.routeId("x".repeat(20_000)).build(), "route.id");
  }

  @Test
  void aRefusedStepChangesNothing() {
    EcoDriveController controller = builder.build();
    Measurement atRest = new Measurement(0, 0, 0);
    assertRefused(() -> controller.step(-1, atRest), "time is -1.0");
    assertRefused(() -> controller.step(Double.NaN, atRest), "time is NaN");
    assertRefused(() -> controller.step(9, new Measurement(0, Double.NaN, 0)), "speed is NaN");
    assertThat(drive(controller)).isEqualTo(drive(builder.build()));
    assertRefused(() -> controller.step(1, atRest), "time is 1.0");
  }

  @Test
  void theShortestTripTimeIsADeadlineThatIsAccepted() {
    Route route = new Route(List.of(new Route.Point(0, 0), new Route.Point(1000, 0)));
    double shortest = EcoDriveController.shortestTripTime(Vehicle.CAR, route, 25);
    assertThat(shortest).isBetween(45.0, 60.0);
    assertThat(builder.route(route).deadline(shortest).build().trip()).isEqualTo(1);
    assertRefused(() -> builder.deadline(0.7 * shortest).build(), "deadline");
  }

  private static List<Double> drive(EcoDriveController controller) {
    Motion car = Rig.car(Vehicle.CAR);
    List<Double> forces = new ArrayList<>();
    for (double time = 0; time <= Rig.DEADLINE; time += 0.5) {
      MotionState state = car.state();
      Command command =
          controller.step(
              time, new Measurement(state.position(), state.speed(), state.wheelForce()));
      forces.add(command.tractionForce() + command.brakeForce());
      if (command.arrived()) {
        return forces;
      }
      car.advance(command.tractionForce(), command.brakeForce(), 0.5);
    }
    throw new AssertionError("not arrived by the deadline: " + car.state());
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
