package ecodrive.internal.runtime;

import static ecodrive.internal.runtime.Phase.INITIALIZING;
import static ecodrive.internal.runtime.Phase.INSTANTIATED;
import static ecodrive.internal.runtime.Phase.STEPPING;
import static ecodrive.internal.runtime.Phase.TERMINATED;

import java.util.Set;

/**
 * The one table of which call is legal in which phase. Getting values, logging, terminating,
 * resetting and setting a state are legal in all of them, since real hosts do these at any time.
 */
enum Call {
  SETUP_EXPERIMENT("fmi2SetupExperiment", INSTANTIATED),
  ENTER_INITIALIZATION("fmi2EnterInitializationMode", INSTANTIATED),
  EXIT_INITIALIZATION("fmi2ExitInitializationMode", INITIALIZING),
  SET_PARAMETER("changing the parameter", INSTANTIATED, INITIALIZING),
  TUNE_PARAMETER("changing the parameter", INSTANTIATED, INITIALIZING, STEPPING),
  SET_INPUT("setting the input", INSTANTIATED, INITIALIZING, STEPPING),
  DO_STEP("fmi2DoStep", STEPPING),
  GET_STATE("fmi2GetFMUstate", INSTANTIATED, INITIALIZING, STEPPING, TERMINATED);

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Phase> legalIn;

  Call(String description, Phase... legalIn) {
    this.description = description;
    this.legalIn = Set.of(legalIn);
  }

  void require(Phase phase) {
    if (!legalIn.contains(phase)) {
      throw FmiException.error(description + " is not allowed " + phase.when());
    }
  }

  void require(Phase phase, Variable variable) {
    if (!legalIn.contains(phase)) {
      throw FmiException.error(
          description + " " + variable.name() + " is not allowed " + phase.when());
    }
  }
}
