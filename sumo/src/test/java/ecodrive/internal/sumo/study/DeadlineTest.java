package ecodrive.internal.sumo.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void theDefaultDeadlineIsFivePercentAboveTheMedian() {
    assertThat(Deadline.choose(200, 50).seconds()).isEqualTo(210);
  }

  @Test
  void aVehicleThatIsSlowerThanSumoThinksGetsADeadlineThatItCanMeet() {
    Deadline deadline = Deadline.choose(100, 200);

    assertThat(deadline.seconds()).isEqualTo(210);
    assertThat(deadline.explanation()).contains("shortest time");
    assertThat(Deadline.choose(0, 200)).isEqualTo(deadline);
  }
}
