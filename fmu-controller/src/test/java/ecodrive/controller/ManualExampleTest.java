package ecodrive.controller;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.fmu.Rig;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.vehicle.Motion;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of docs/java-api.md. */
class ManualExampleTest {
  private record Car(Motion motion) {
    double position() {
      return motion.state().position();
    }

    double speed() {
      return motion.state().speed();
    }

    double wheelForce() {
      return motion.state().wheelForce();
    }

    void advance(double traction, double brake, double duration) {
      motion.advance(traction, brake, duration);
    }
  }

  @Test
  void itArrivesOnTimeAndTheNextRunIsTheNextTrip(@TempDir Path folder) {
    for (int trip = 1; trip <= 2; trip++) {
      Car car = new Car(Rig.car(Vehicle.CAR.with(VehicleParameter.MASS, 1600)));
      EcoDriveController controller =
          EcoDriveController.builder()
              .vehicle(Vehicle.CAR.with(VehicleParameter.MASS, 1600))
              .routeLength(800)
              .deadline(90)
              .memory(folder)
              .build();
      Command command;
      double time = 0;
      do {
        Measurement measured = new Measurement(car.position(), car.speed(), car.wheelForce());
        command = controller.step(time, measured);
        car.advance(command.tractionForce(), command.brakeForce(), 0.1);
        time += 0.1;
      } while (!command.arrived() && time < 300);

      assertThat(controller.trip()).isEqualTo(trip);
      assertThat(time).isLessThan(90.2);
      assertThat(car.position()).isBetween(799.0, 801.0);
    }
  }

  @Test
  void thePageShowsTheCodeThatRunsHere() throws IOException {
    String page = Files.readString(Prerequisites.projectRoot().resolve("docs/java-api.md"));
    String example = page.split("```(java)?", -1)[1];
    assertThat(example).contains("builder()");
    assertThat(
            Files.readString(Path.of("src/test/java/ecodrive/controller/ManualExampleTest.java")))
        .containsIgnoringWhitespaces(example);
  }
}
