package ecodrive.internal.master.fmi;

/**
 * What the master asks of an {@link Importer}. Requests are queued, and only {@link #REPLY} is
 * answered. After one that fails, the others before the reply are skipped. A variable is written as
 * its name, its type's name and its value reference.
 */
enum Request {
  /** Followed by whether the FMU is to log. */
  INSTANTIATE,
  /** Followed by a text with one category on each line. */
  LOG_ONLY,
  /** Followed by a variable and a number. */
  SET,
  /** Followed by a variable and a text. */
  SET_TEXT,
  ENTER_INITIALIZATION,
  EXIT_INITIALIZATION,
  /** Followed by the time, the step size and the number of steps. */
  STEP,
  /** Followed by a variable, whose value goes into the reply. */
  GET,
  /** Terminates the instance, if it is running, and frees it. */
  FREE,
  /** Answered by {@link #MARK}, the call that failed or "", and the values of the gets. */
  REPLY;

  /**
   * Starts a reply. Replies share the importer's standard output with whatever the FMU prints,
   * since Java has no portable way to hand a child another pipe. Only its first byte is zero.
   */
  static final long MARK = 0x00FF_EC0D_F1FE_A5FDL;
}
