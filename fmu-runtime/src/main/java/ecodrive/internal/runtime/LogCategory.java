package ecodrive.internal.runtime;

/** The kinds of log message, as the model description declares them. */
public enum LogCategory {
  EVENT("logEvents", 0, "What happens a few times in a run"),
  DETAIL("logDetails", 0, "What may happen at every step"),
  WARNING("logStatusWarning", 1, "Trouble that the run survives; on unless turned off by name"),
  BAD_INPUT("logBadInput", 3, "A value, file or state that cannot be used; always on"),
  ERROR("logStatusError", 3, "A call out of order, or a failure of the FMU itself; always on");

  /** The name that stands for every category. */
  public static final String ALL = "logAll";

  private final String fmiName;
  private final int fmiStatus;
  private final String description;

  LogCategory(String fmiName, int fmiStatus, String description) {
    this.fmiName = fmiName;
    this.fmiStatus = fmiStatus;
    this.description = description;
  }

  public String fmiName() {
    return fmiName;
  }

  /** The fmi2Status that goes to the host's logger with the message. */
  public int fmiStatus() {
    return fmiStatus;
  }

  public String description() {
    return description;
  }
}
