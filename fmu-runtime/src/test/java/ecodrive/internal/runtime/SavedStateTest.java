package ecodrive.internal.runtime;

import static ecodrive.internal.runtime.Integrator.GAIN;
import static ecodrive.internal.runtime.Integrator.INPUT;
import static ecodrive.internal.runtime.Integrator.LABEL;
import static ecodrive.internal.runtime.Integrator.SUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedStateTest {
  private final List<String> log = new ArrayList<>();
  private final Instance instance = newInstance();

  private Instance newInstance() {
    Instance made = new Instance(Integrator::new, (category, message) -> log.add(message));
    made.setDebugLogging(true, List.of("logEvents"));
    return made;
  }

  private byte[] stateAfterOneStep() {
    instance.setReal(GAIN, 3);
    instance.setReal(INPUT, 1);
    instance.setupExperiment(10, 20);
    instance.enterInitializationMode();
    instance.exitInitializationMode();
    instance.doStep(10, 1);
    return instance.getState();
  }

  @Test
  void aRollbackReachesTheSameModelAndRewindsTime() {
    byte[] state = stateAfterOneStep();
    instance.doStep(11, 5);
    instance.setState(state);
    instance.doStep(11, 1);
    assertThat(instance.getReal(SUM)).isEqualTo(9);
    assertThat(log).endsWith("rolled back");
  }

  @Test
  void aStateBringsItsParametersIntoAnInstanceThatIsOnlyInstantiated() {
    byte[] state = stateAfterOneStep();
    Instance other = newInstance();
    other.setState(state);
    assertThat(other.getState()).isEqualTo(state);
    other.doStep(11, 1);
    assertThat(other.getReal(GAIN)).isEqualTo(3);
    assertThat(other.getReal(SUM)).isEqualTo(9);
    assertThat(log).endsWith("restored anew");
  }

  @Test
  void aStateFromBeforeInitialisationUndoesTheWholeRun() {
    byte[] unborn = instance.getState();
    stateAfterOneStep();
    instance.setState(unborn);
    assertThat(log).endsWith("rolled back all");
    assertThat(instance.phase()).isEqualTo(Phase.INSTANTIATED);
    assertThat(instance.getReal(GAIN)).isEqualTo(2);
  }

  @Test
  void aStateRescuesAnInstanceThatHasFailed() {
    byte[] state = stateAfterOneStep();
    instance.reset();
    instance.setString(LABEL, "refuse");
    instance.enterInitializationMode();
    assertThatThrownBy(instance::exitInitializationMode).isInstanceOf(FmiException.class);
    instance.setState(state);
    instance.doStep(11, 1);
    assertThat(instance.getReal(SUM)).isEqualTo(9);
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsRefusedAndChangesNothing() {
    byte[] state = stateAfterOneStep();
    List<byte[]> damaged = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE * state.length; bit++) {
      byte[] flipped = state.clone();
      flipped[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      damaged.add(flipped);
      damaged.add(Arrays.copyOf(state, bit / Byte.SIZE));
    }
    for (byte[] bytes : damaged) {
      assertThatThrownBy(() -> instance.setState(bytes))
          .hasMessageMatching(".*(truncated or damaged|not a saved state).*");
    }
    assertThat(instance.getState()).isEqualTo(state);
  }

  @Test
  void theStateOfAnotherModelIsRefused() {
    byte[] foreign = new StateEnvelope(new Variables("Other", "")).seal(out -> out.writeInt(1));
    assertThatThrownBy(() -> instance.checkState(foreign)).hasMessageContaining("another FMU");
  }
}
