package ecodrive.internal.sumo.drive;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.traci.Signals.Phase;
import ecodrive.internal.sumo.traci.Signals.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignalWatchTest {
  private static Phase phase(String state, double seconds, Integer... next) {
    return new Phase(state, seconds, List.of(next));
  }

  private static double timeToRed(boolean fixedTime, int current, Phase... phases) {
    return SignalWatch.afterThisPhase(new Program("0", fixedTime, current, List.of(phases)), 1);
  }

  @Test
  void theTimeToRedAddsFurtherGreenAndYellowRoundTheEndOfTheCycle() {
    assertThat(timeToRed(true, 3, phase("rg", 6), phase("ry", 4), phase("Gr", 30), phase("rG", 30)))
        .isEqualTo(10);
  }

  @Test
  void aPlanThatBranchesIsJudgedByItsQuickestWayToRed() {
    Phase green = phase("rG", 5, 1, 2);

    assertThat(timeToRed(false, 0, green, phase("rg", 9, 0), phase("ry", 2), phase("Gr", 5)))
        .isEqualTo(2);
  }

  @Test
  void aLinkThatIsNeverRedIsFarFromRed() {
    assertThat(timeToRed(true, 0, phase("rG", 1), phase("GG", 1))).isGreaterThanOrEqualTo(60);
  }

  @Test
  void onlyAnAdaptivePlanThatListsNoYellowIsTrustedToShowOne() {
    assertThat(timeToRed(true, 0, phase("rG", 30), phase("Gr", 30))).isZero();
    assertThat(timeToRed(false, 0, phase("rG", 30), phase("Gr", 30))).isEqualTo(3);
  }
}
