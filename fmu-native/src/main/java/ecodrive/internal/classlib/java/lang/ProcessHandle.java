package ecodrive.internal.classlib.java.lang;

import ecodrive.internal.classlib.system.Host;

/** The host's process. */
@SuppressWarnings("JavaLangClash") // It stands in for that class.
public final class ProcessHandle {
  private ProcessHandle() {}

  public static ProcessHandle current() {
    return new ProcessHandle();
  }

  public long pid() {
    return Host.processId();
  }
}
