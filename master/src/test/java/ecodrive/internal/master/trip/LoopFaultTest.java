package ecodrive.internal.master.trip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopFaultTest {
  @Test
  void pulsesOfSomeSecondsAreNoChatterButThoseOfASecondAre() {
    assertThat(LoopFault.of(atOneSpeed(true, sample -> sample / 8 % 2 * 2000))).isEmpty();
    assertThat(LoopFault.of(atOneSpeed(true, sample -> sample / 2 % 2 * 2000)))
        .hasValueSatisfying(fault -> assertThat(fault).contains("chattered", "0 and 2000 N"));
  }

  @Test
  void aTripThatWasDrivenFlatOutIsTooSlowOnlyIfItDidNotArrive() {
    assertThat(LoopFault.of(atOneSpeed(true, sample -> 3000))).isEmpty();
    assertThat(LoopFault.of(atOneSpeed(false, sample -> 3000)))
        .hasValueSatisfying(fault -> assertThat(fault).startsWith("was too slow, at 2 m/s"));
  }

  private static Trace atOneSpeed(boolean arrived, IntToDoubleFunction traction) {
    return new Trace(
        1,
        arrived,
        IntStream.range(0, 200).mapToObj(i -> sample(i, traction.applyAsDouble(i))).toList());
  }

  private static Sample sample(int index, double traction) {
    return new Sample(index / 2.0, index, 2, 0, traction, 0, Consumption.UNKNOWN, 0, 0, 0, 0, 0, 0);
  }
}
