package ecodrive.internal.controller.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.trip.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrivetrainTest {
  private static final double MASS = Vehicle.CAR.mass();

  private final Drivetrain drivetrain =
      new Drivetrain(new VehicleModel(Vehicle.CAR, VehicleEstimate.of(Vehicle.CAR)));

  @ParameterizedTest
  @CsvSource({"0.5, 0", "1, 1", "0.25, 2"})
  void lagAndDeadTimeAreFoundWithinTenSecondsDespiteNoise(double timeConstant, int delay) {
    Random noise = new Random(1);
    double force = 0;
    for (int i = 0; i < 20; i++) {
      double time = 0.5 * i;
      drivetrain.update(
          Math.max(0, time - 0.5), time, 0.5, force * MASS + 20 * noise.nextGaussian(), 5);
      drivetrain.commands().add(time, command(i));
      force = command(i - delay) + (force - command(i - delay)) * Math.exp(-0.5 / timeConstant);
    }

    assertThat(drivetrain.timeConstant()).isCloseTo(timeConstant, within(0.01));
    assertThat(drivetrain.deadTime()).isCloseTo(0.5 * delay, within(0.01));
  }

  private static double command(int sample) {
    return sample < 0 ? 0 : sample < 10 ? 1.5 : 0.2;
  }

  @Test
  void aPowerLimitIsLearnedAndAGearShiftIsNotTakenForOne() {
    for (int i = 0; i < 40; i++) {
      double speed = 1 + 0.6 * i;
      double force = i >= 10 && i < 14 ? 100 : Math.min(2600, 40_000 / speed);
      drivetrain.update(Math.max(0, 0.5 * i - 0.5), 0.5 * i, 0.5, force, speed);
      drivetrain.commands().add(0.5 * i, 2600 / MASS);
      if (speed < 15) {
        assertThat(drivetrain.estimate().maxPower()).isInfinite();
      }
    }

    assertThat(drivetrain.estimate().maxPower()).isCloseTo(40_000, within(1.0));
  }

  @Test
  void anUnconnectedWheelForceIsModelled() {
    for (int i = 0; i <= 4; i++) {
      drivetrain.update(Math.max(0, 0.5 * i - 0.5), 0.5 * i, 0.5, 0, i);
      drivetrain.commands().add(0.5 * i, 1);
    }

    assertThat(drivetrain.force()).isCloseTo(1 - Math.exp(-4), within(1e-9));
  }
}
