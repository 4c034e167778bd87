package ecodrive.internal.sumo.sense;

import static ecodrive.internal.sumo.traci.Signals.Control.ADAPTIVE;
import static ecodrive.internal.sumo.traci.Signals.Control.FIXED_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Signals.Phase;
import ecodrive.internal.sumo.traci.Signals.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalPlanTest {
  /** Green for 36 s across the end of the list, in a cycle of 70 s. */
  private static final SignalPlan FIXED =
      plan(FIXED_TIME, phase("rg", 6), phase("ry", 4), phase("Gr", 30), phase("rG", 30));

  private static Phase phase(String state, double seconds, Integer... next) {
    return new Phase(state, seconds, List.of(next));
  }

  private static SignalPlan plan(Signals.Control control, Phase... phases) {
    return new SignalPlan(new Program("0", control, List.of(phases)), 1);
  }

  @Test
  void aPlanThatBranchesGivesNoTiming() {
    SignalPlan plan =
        plan(ADAPTIVE, phase("rG", 5, 1, 2), phase("rg", 9, 0), phase("ry", 2), phase("Gr", 5));

    assertThat(plan.timing(0, 1, 100)).isEmpty();
  }

  @Test
  void aLinkThatIsNeverRedHasNoTiming() {
    SignalPlan plan = plan(FIXED_TIME, phase("rG", 1), phase("GG", 1));

    assertThat(plan.timing(0, 1, 100)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3, 20, -10, 26",
    "0, 2, -34, 2",
    "0, 0, 34, 70",
    "1, 3, 33, 69",
    "2, 0, 0, 36",
  })
  void aFixedPlanGivesItsPresentOrNextGreen(int phase, double left, double start, double end) {
    assertThat(FIXED.timing(phase, left, 100)).contains(new SignalTiming(100, start, end, 70));
  }

  @Test
  void anActuatedPlanGivesTheEarliestStartAndTheEarliestEndAndNoCycle() {
    Phase ours = new Phase("rG", 5, List.of());
    Phase theirs = new Phase("Gr", 10, List.of());
    SignalPlan plan = plan(ADAPTIVE, ours, phase("ry", 3), theirs, phase("yr", 3));

    assertThat(plan.timing(1, 2, 100)).contains(new SignalTiming(100, 15, 20, 0));
    assertThat(plan.timing(0, 0, 100)).contains(new SignalTiming(100, -5, 0, 0));
  }
}
