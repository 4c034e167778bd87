package ecodrive.internal.runtime;

/** The states of the FMI 2.0 co-simulation state machine that an instance can be in. */
public enum Phase {
  INSTANTIATED("before fmi2EnterInitializationMode"),
  INITIALIZING("in initialisation mode"),
  STEPPING("after fmi2ExitInitializationMode"),
  TERMINATED("after fmi2Terminate"),
  FAILED("after an error; call fmi2Reset or fmi2SetFMUstate first");

  private final String when;

  Phase(String when) {
    this.when = when;
  }

  /** The end of a sentence such as "fmi2DoStep is not allowed ...". */
  String when() {
    return when;
  }
}
