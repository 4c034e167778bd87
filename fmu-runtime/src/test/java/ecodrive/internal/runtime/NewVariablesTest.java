package ecodrive.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.runtime.packaging.ModelDescription;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A later release of {@link Integrator} has one more parameter, which is tunable. */
class NewVariablesTest {
  private static final int OFFSET = 9;

  private final List<String> log = new ArrayList<>();
  private final Instance earlier = new Instance(Integrator::new, (category, message) -> {});
  private final Instance later =
      new Instance(NewVariablesTest::laterRelease, (category, message) -> log.add(message));

  private static Model laterRelease() {
    Model model = new Integrator();
    model.variables().tunableParameter(OFFSET, "offset", "m", 7, 0, 10, "Offset");
    return model;
  }

  private static void start(Instance instance) {
    instance.setDebugLogging(true, List.of("logEvents"));
    instance.setReal(Integrator.INPUT, 1);
    instance.enterInitializationMode();
    instance.exitInitializationMode();
    instance.doStep(0, 1);
  }

  @Test
  void theOrderOfDeclarationRenumbersNothing() {
    Variables variables = new Variables("Model", "");
    variables.booleanOutput(1, "new", "");
    assertThatThrownBy(variables::all).hasMessageContaining("skips a value reference");
    variables.booleanOutput(0, "old", "");
    assertThat(variables.all()).extracting(Variable::name).containsExactly("old", "new");
    assertThatThrownBy(() -> variables.booleanOutput(1, "third", ""))
        .hasMessage("third has the value reference of new");
  }

  @Test
  void anEarlierStateRestoresAndTheNewVariableTakesItsDefault() {
    start(earlier);
    later.setReal(OFFSET, 1);
    later.setState(earlier.getState());
    later.doStep(1, 1);
    assertThat(later.getReal(Integrator.SUM)).isEqualTo(6);
    assertThat(later.getReal(OFFSET)).isEqualTo(7);
  }

  @Test
  void aLaterStateIsRefusedAsSuch() {
    assertThatThrownBy(() -> earlier.setState(later.getState()))
        .hasMessageContaining("later release of Integrator");
  }

  @Test
  void anEarlierModelDescriptionStillHoldsButNotALaterOne() {
    assertThat(later.variables().accepts(earlier.variables().guid())).isTrue();
    assertThat(earlier.variables().accepts(later.variables().guid())).isFalse();
  }

  @Test
  void aTunableParameterChangesBetweenStepsAndRollsBackWithoutANewModel() {
    start(later);
    later.setReal(OFFSET, 2);
    byte[] state = later.getState();
    later.setReal(OFFSET, 3);
    later.doStep(1, 1);
    assertThat(later.getReal(OFFSET)).isEqualTo(3);

    later.setState(state);
    assertThat(log).endsWith("rolled back");
    assertThat(later.getReal(OFFSET)).isEqualTo(2);
    assertThat(later.getState()).isEqualTo(state);
    assertThat(ModelDescription.of(later.variables(), "1", 1, 1))
        .containsOnlyOnce("variability=\"tunable\"");
  }

  @Test
  void aRefusedValueLeavesTheOldOneInForce() {
    start(later);
    assertThatThrownBy(() -> later.setReal(OFFSET, 11)).hasMessageContaining("offset is 11");
    assertThatThrownBy(() -> later.setReal(OFFSET, Double.NaN)).hasMessageContaining("NaN");
    later.doStep(1, 1);
    assertThat(later.getReal(OFFSET)).isEqualTo(7);
    later.terminate();
    assertThatThrownBy(() -> later.setReal(OFFSET, 1)).hasMessageContaining("fmi2Terminate");
  }
}
