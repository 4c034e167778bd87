package ecodrive.internal.controller.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class KalmanFilterTest {
  @Test
  void readingsOfAConstantGiveTheirMeanAndItsVariance() {
    KalmanFilter filter = KalmanFilter.withDeviations(1000);
    for (double reading : new double[] {1, 2, 6, 3}) {
      filter = filter.updated(new double[] {1}, reading - filter.get(0), 2);
    }

    assertThat(filter.get(0)).isCloseTo(3, within(1e-4));
    assertThat(filter.variance(0)).isCloseTo(1, within(1e-4));
  }

  @Test
  void aStateThatIsNeverReadIsFoundThroughTheModel() {
    KalmanFilter filter = KalmanFilter.withDeviations(10, 10);
    Random noise = new Random(1);
    for (int step = 1; step <= 50; step++) {
      filter = filter.propagated(0, filter.get(0) + filter.get(1), new double[] {1, 1});
      filter =
          filter.updated(new double[] {1, 0}, 3 * step + noise.nextGaussian() - filter.get(0), 1);
    }

    assertThat(filter.get(1)).isCloseTo(3, within(3 * Math.sqrt(filter.variance(1))));
    // The slope of a straight line through n readings has the variance 12 / (n³ - n).
    assertThat(filter.variance(1)).isCloseTo(12.0 / (125_000 - 50), within(1e-6));
  }

  @Test
  void aStateThatIsResetNoLongerMovesWithTheOthers() {
    KalmanFilter joined = KalmanFilter.withDeviations(0, 0).widened(new double[] {1, 1});

    assertThat(joined.updated(new double[] {1, 0}, 1, 0).get(1)).isEqualTo(1);
    assertThat(joined.reset(0, 0, 1).updated(new double[] {1, 0}, 1, 0).get(1)).isZero();
  }
}
