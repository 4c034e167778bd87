package ecodrive.internal.controller.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filter alone, on a known road, under a force that swings. */
class MotionFilterTest {
  private static final LongitudinalDynamics CAR =
      new LongitudinalDynamics(Vehicle.CAR, VehicleEstimate.of(Vehicle.CAR));
  private static final double STEP = 0.1;

  private static MotionFilter after(double massRatio, double wind, DoubleBinaryOperator reading) {
    MotionFilter filter = MotionFilter.at(15, true);
    double speed = 15;
    for (int i = 1; i <= 1200; i++) {
      double force = 0.25 + 0.8 * Math.sin(i * STEP / 4);
      double before = speed;
      speed +=
          STEP * (massRatio * (force - CAR.drag() * (speed + wind) * (speed + wind)) - CAR.load(0));
      LongitudinalDynamics today =
          CAR.as(
              CAR.estimate().withBody(CAR.mass() / filter.massRatio(), Vehicle.CAR.dragFactor()));
      ForceStep step = new ForceStep(STEP, force, force, force, 0, 0, 0);
      MotionFilter.Reading read = new MotionFilter.Reading(reading.applyAsDouble(i, speed), before);
      filter = filter.update(today, LoadMap.level(CAR), true, 0, step, read).motion();
    }
    return filter;
  }

  @ParameterizedTest
  @CsvSource({"0.8, 0", "1.2, 5", "1, -4"})
  void itFindsTheDaysMassAndWind(double massRatio, double wind) {
    Random noise = new Random(1);
    MotionFilter filter =
        after(massRatio, wind, (step, speed) -> speed + 0.02 * noise.nextGaussian());

    assertThat(filter.massRatio()).isCloseTo(massRatio, within(0.01));
    assertThat(filter.wind()).isCloseTo(wind, within(1.5));
  }

  @Test
  void aReadingThatNoVehicleCouldGiveIsRejected() {
    MotionFilter clean = after(1, 0, (step, speed) -> speed);

    assertThat(after(1, 0, (step, speed) -> step == 1200 ? 0 : speed).speed())
        .isCloseTo(clean.speed(), within(0.01));
  }
}
