package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActuationTest {
  @TempDir private Path memory;

  @Test
  void aSimulatorThatTakesTheSetSpeedInOneStepGetsTheWantedAcceleration() {
    EcoDriveController controller =
        Scenario.of(Checks.slope(600, 0), 60)
            .controller(Mode.PLANNED, memory)
            .actuation(Actuation.SPEED)
            .build();
    double position = 0;
    double speed = 0;
    Command command;
    int step = 0;
    do {
      command = controller.step(0.1 * step, new Measurement(position, speed, 0));
      if (step > 1 && command.targetSpeed() > 0) {
        assertThat((command.targetSpeed() - speed) / 0.1)
            .isCloseTo(command.targetAcceleration(), within(1e-6));
      }
      speed = command.targetSpeed();
      position += 0.1 * speed;
    } while (!command.arrived() && ++step < 610);

    assertThat(command.arrived()).isTrue();
    assertThat(position).isBetween(599.0, 600.0);
  }
}
