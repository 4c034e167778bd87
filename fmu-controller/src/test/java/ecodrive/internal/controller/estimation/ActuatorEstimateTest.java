package ecodrive.internal.controller.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActuatorEstimateTest {
  private static final double MASS = Vehicle.CAR.mass();

  private static final VehicleEstimate DECLARED = VehicleEstimate.of(Vehicle.CAR);

  private ActuatorEstimate actuator =
      ActuatorEstimate.of(new LongitudinalDynamics(Vehicle.CAR, DECLARED));

  private void sample(int index, double force, double speed, double command) {
    double time = 0.5 * index;
    LongitudinalDynamics car = new LongitudinalDynamics(Vehicle.CAR, DECLARED);
    Measurement measured = new Measurement(0, speed, force);
    actuator =
        actuator
            .update(
                car,
                time,
                0.5,
                new Felt(Math.min(time, 0.5), speed, force / MASS, 0, 0, Coupling.FIRM),
                measured)
            .commanded(time, command);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "1, 1", "0.25, 2"})
  void lagAndDeadTimeAreFoundWithinTenSecondsDespiteNoise(double timeConstant, int delay) {
    Random noise = new Random(1);
    double force = 0;
    for (int i = 0; i < 20; i++) {
      sample(i, force * MASS + 20 * noise.nextGaussian(), 5, command(i));
      force = command(i - delay) + (force - command(i - delay)) * Math.exp(-0.5 / timeConstant);
    }

    assertThat(actuator.lag().timeConstant()).isCloseTo(timeConstant, within(0.01));
    assertThat(actuator.lag().deadTime()).isCloseTo(0.5 * delay, within(0.01));
  }

  private static double command(int sample) {
    return sample < 0 ? 0 : sample < 10 ? 1.5 : 0.2;
  }

  @Test
  void aPowerLimitIsLearnedAndAGearShiftIsNotTakenForOne() {
    for (int i = 0; i < 40; i++) {
      double speed = 1 + 0.6 * i;
      double force = i >= 10 && i < 14 ? 100 : Math.min(3000, 40_000 / speed);
      sample(i, force, speed, 3000 / MASS);
      if (speed < 13) {
        assertThat(actuator.refining(DECLARED).maxPower()).isInfinite();
      }
    }

    assertThat(actuator.refining(DECLARED).maxPower()).isCloseTo(40_000, within(1.0));
  }

  @Test
  void anUnconnectedWheelForceIsModelled() {
    for (int i = 0; i <= 4; i++) {
      sample(i, 0, 5 + 0.5 * i + 0.5 * Math.expm1(-i), 1);
    }

    assertThat(actuator.force()).isCloseTo(1 - Math.exp(-4), within(1e-9));
  }
}
