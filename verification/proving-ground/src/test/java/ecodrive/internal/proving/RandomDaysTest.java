package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A few cases of the two closed-loop properties. The benchmarks run 300 of each. */
class RandomDaysTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void nothingThatIsLearnedOfAGearedVehicleMakesATripWorse(long seed, @TempDir Path memory) {
    assertThat(RandomCommute.draw(seed, 2500).judge(memory).faults()).isEmpty();
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inAnyTrafficItIsSafeAndComfortable(long seed) {
    assertThat(new RandomDrive(seed).faults()).isEmpty();
  }
}
