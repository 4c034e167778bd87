package ecodrive.internal.sumo.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void theDefaultDeadlineIsFivePercentAboveTheMedian() {
    assertThat(Deadline.choose(DoubleStream.of(900, 100, 200), 50).seconds()).isEqualTo(210);
    assertThat(Deadline.choose(DoubleStream.of(900, 100, 200, 400), 50).seconds()).isEqualTo(315);
  }

  @Test
  void aVehicleThatIsSlowerThanSumoThinksGetsADeadlineThatItCanMeet() {
    Deadline deadline = Deadline.choose(DoubleStream.of(100), 200);

    assertThat(deadline.seconds()).isEqualTo(210);
    assertThat(deadline.explanation()).contains("shortest time");
    assertThat(Deadline.choose(DoubleStream.empty(), 200)).isEqualTo(deadline);
  }
}
