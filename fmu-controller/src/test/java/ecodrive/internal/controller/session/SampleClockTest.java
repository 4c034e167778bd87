package ecodrive.internal.controller.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleClockTest {
  private static final int STEPS = 100_000;

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 360, 1e6})
  void noSampleIsSkippedOrDoubledUnderSummedOrMultipliedTime(double start) {
    double[] summed = new double[STEPS];
    summed[0] = start;
    for (int i = 1; i < STEPS; i++) {
      summed[i] = summed[i - 1] + 0.04;
    }
    List<Double> grid = IntStream.range(0, STEPS / 5).mapToObj(i -> i / 5.0).toList();
    assertThat(samples(0.2, STEPS, i -> summed[i] - start)).isEqualTo(grid);
    assertThat(samples(0.2, STEPS, i -> (start + i * 0.04) - start)).isEqualTo(grid);
  }

  @Test
  void unrelatedStepsSampleAtTheFirstPointThatReachesEachMultiple() {
    assertThat(samples(0.5, 11, i -> i * 0.3)).containsExactly(0.0, 0.6, 1.2, 1.5, 2.1, 2.7, 3.0);
  }

  @Test
  void longStepsTakeOneSampleEachAndLeaveNoBacklog() {
    double[] times = {0, 1.7, 3.4, 3.45, 3.5, 3.6};
    assertThat(samples(0.5, times.length, i -> times[i])).containsExactly(0.0, 1.7, 3.4, 3.5);
  }

  private static List<Double> samples(double sampleTime, int steps, IntToDoubleFunction elapsed) {
    SampleClock clock = new SampleClock(sampleTime, 0);
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      double now = elapsed.applyAsDouble(i);
      if (clock.isDue(now)) {
        times.add(clock.timeOf(now));
        clock = clock.after(now);
      }
    }
    return times;
  }
}
