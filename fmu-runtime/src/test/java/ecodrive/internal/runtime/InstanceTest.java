package ecodrive.internal.runtime;

import static ecodrive.internal.runtime.Integrator.ELAPSED;
import static ecodrive.internal.runtime.Integrator.GAIN;
import static ecodrive.internal.runtime.Integrator.INPUT;
import static ecodrive.internal.runtime.Integrator.LABEL;
import static ecodrive.internal.runtime.Integrator.REPEATS;
import static ecodrive.internal.runtime.Integrator.STEPS;
import static ecodrive.internal.runtime.Integrator.SUM;
import static ecodrive.internal.runtime.LogCategory.BAD_INPUT;
import static ecodrive.internal.runtime.LogCategory.ERROR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private final List<String> log = new ArrayList<>();
  private final Instance instance = new Instance(Integrator::new, (kind, text) -> log.add(text));

  private void start() {
    instance.enterInitializationMode();
    instance.exitInitializationMode();
  }

  private static void assertRefused(ThrowingCallable call, LogCategory category, String message) {
    assertThatThrownBy(call)
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            FmiException.class, e -> assertThat(e.category()).isEqualTo(category));
  }

  @Test
  void aCallOutOfOrderIsRefusedAndChangesNothing() {
    assertRefused(() -> instance.doStep(0, 1), ERROR, "fmi2DoStep is not allowed before");
    assertRefused(instance::exitInitializationMode, ERROR, "fmi2ExitInitializationMode");
    start();
    assertRefused(() -> instance.setupExperiment(0, 1), ERROR, "fmi2SetupExperiment");
    assertRefused(instance::enterInitializationMode, ERROR, "fmi2EnterInitializationMode");
    instance.doStep(0, 1);
    instance.terminate();
    assertRefused(() -> instance.doStep(1, 1), ERROR, "after fmi2Terminate");
    assertThat(instance.getInteger(STEPS)).isEqualTo(1);
  }

  @Test
  void aParameterIsFixedAfterInitialisationButMayBeWrittenAgain() {
    start();
    instance.setReal(GAIN, 2);
    assertRefused(() -> instance.setReal(GAIN, 3), ERROR, "parameter gain");
    assertRefused(() -> instance.setReal(SUM, 3), ERROR, "sum is an output");
    assertThat(instance.getReal(GAIN)).isEqualTo(2);
  }

  @Test
  void aHostThatIgnoresARangeErrorCannotInitialise() {
    assertRefused(() -> instance.setReal(GAIN, -1), BAD_INPUT, "gain is -1.0, but must be between");
    assertRefused(this::start, BAD_INPUT, "gain is -1.0");
  }

  @Test
  void aParameterOutOfRangeCanBeCorrected() {
    assertRefused(() -> instance.setInteger(REPEATS, 6), BAD_INPUT, "repeats is 6");
    assertRefused(() -> instance.setReal(GAIN, Double.NaN), BAD_INPUT, "gain is NaN");
    assertRefused(() -> instance.setString(LABEL, "x".repeat(20_000)), BAD_INPUT, "longer than");
    instance.setInteger(REPEATS, 5);
    instance.setReal(GAIN, 10);
    start();
    assertThat(instance.getReal(SUM)).isEqualTo(10);
  }

  @Test
  void anInputIsNeverNanOrInfinite() {
    assertRefused(() -> instance.setReal(INPUT, Double.NaN), BAD_INPUT, "input is NaN");
    instance.setReal(INPUT, Double.NEGATIVE_INFINITY);
    assertThat(instance.getReal(INPUT)).isEqualTo(-1e3);
  }

  @Test
  void aWrongValueReferenceIsNamed() {
    assertRefused(() -> instance.getReal(-1), ERROR, "4294967295");
    assertRefused(() -> instance.getReal(STEPS), ERROR, "6 is steps, whose type is Integer");
  }

  @Test
  void aModelCanTellWhatTheHostHasSet() {
    instance.setReal(GAIN, 2);
    instance.setInteger(REPEATS, 3);
    List<Variable> all = instance.variables().all();
    assertThat(all.stream().filter(Variable::wasSet).map(Variable::name))
        .containsExactly("gain", "repeats");
    assertThat(all.stream().filter(v -> !v.isStart()).map(Variable::name))
        .containsExactly("repeats");
  }

  @Test
  void outputsFollowTheParametersInInitialisationModeAtOneInitialisationEach() {
    instance.setDebugLogging(true, List.of("logEvents"));
    instance.enterInitializationMode();
    assertThat(instance.getReal(SUM)).isEqualTo(2);
    instance.setReal(GAIN, 5);
    assertThat(instance.getReal(SUM)).isEqualTo(5);
    instance.setReal(INPUT, 1);
    instance.setReal(GAIN, 5);
    instance.getReal(SUM);
    instance.exitInitializationMode();
    assertThat(log).hasSize(2);
  }

  @Test
  void readingAnOutputHalfwayThroughTheParametersIsNoError() {
    instance.enterInitializationMode();
    instance.setString(LABEL, "refuse");
    assertThat(instance.getReal(SUM)).isZero();
    instance.setString(LABEL, "fine");
    instance.exitInitializationMode();
    assertThat(instance.getReal(SUM)).isEqualTo(2);
  }

  @Test
  void badInputIsToldFromAnInternalFailureAndAResetRecovers() {
    instance.setString(LABEL, "refuse");
    assertRefused(this::start, BAD_INPUT, "the label refuses");
    instance.reset();
    instance.setString(LABEL, "crash");
    start();
    assertRefused(() -> instance.doStep(0, 1), ERROR, "internal failure");
    assertRefused(() -> instance.doStep(0, 1), ERROR, "after an error");
    instance.reset();
    assertThat(instance.getString(LABEL)).isEmpty();
    assertThat(instance.phase()).isEqualTo(Phase.INSTANTIATED);
  }

  @Test
  void anOutputThatIsNotFiniteFailsTheStep() {
    instance.setString(LABEL, "nan");
    start();
    assertRefused(() -> instance.doStep(0, 1), ERROR, "sum is NaN");
  }

  @Test
  void elapsedTimeIsExactAfterManyStepsFromALateStart() {
    instance.setupExperiment(1e6, 1e6 + 4000);
    start();
    double time = 1e6;
    for (int i = 0; i < 100_000; i++) {
      instance.doStep(time, 0.04);
      time += 0.04;
    }
    assertThat(instance.getReal(ELAPSED)).isEqualTo(99_999 * 0.04);
    assertRefused(() -> instance.doStep(instance.time(), 0.04), ERROR, "after the stop time");
  }

  @Test
  void stepsOfNoLengthDoNothingAndImpossibleOnesAreRefused() {
    start();
    instance.doStep(0, 0);
    instance.doStep(0, 1e-16);
    assertRefused(() -> instance.doStep(0, -1), BAD_INPUT, "step size is -1.0");
    assertRefused(() -> instance.doStep(0, Double.NaN), BAD_INPUT, "step size is NaN");
    assertRefused(() -> instance.doStep(0.001, 1), ERROR, "time jumps");
    assertRefused(() -> instance.doStep(Double.NaN, 1), ERROR, "time jumps");
    assertThat(instance.getInteger(STEPS)).isZero();
  }

  @Test
  void warningsAreOnUntilTurnedOffByName() {
    instance.setString(LABEL, "warn");
    instance.setDebugLogging(false, List.of());
    start();
    instance.doStep(0, 1);
    instance.setDebugLogging(false, List.of("logStatusWarning", "logStatusFatal"));
    instance.doStep(1, 1);
    assertThat(log).containsExactly("the label warns");
    assertRefused(() -> instance.setDebugLogging(true, List.of("logTypo")), BAD_INPUT, "logTypo");
  }

  @Test
  void relativePathsStartWhereTheHostWasAtInitialisation() {
    Path first = Path.of("first").toAbsolutePath();
    instance.setDebugLogging(true, List.of());
    instance.setWorkingDirectory(first.toString());
    instance.enterInitializationMode();
    instance.setWorkingDirectory("");
    instance.exitInitializationMode();
    assertThat(log).containsExactly("initialised in " + first.resolve("here"));
    instance.reset();
    assertRefused(this::start, BAD_INPUT, "give an absolute path");
  }
}
