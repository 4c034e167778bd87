package ecodrive.controller.value;

/** How a sample went. The ordinal is the FMU's {@code status} output. */
public enum Status {
  NORMAL,
  /** The mode's own problem had no usable solution, so a fallback gave this command. */
  FALLBACK,
  /** The deadline can no longer be met. */
  LATE
}
