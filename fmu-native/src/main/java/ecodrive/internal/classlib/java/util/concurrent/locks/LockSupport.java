package ecodrive.internal.classlib.java.util.concurrent.locks;

import ecodrive.internal.classlib.system.Host;

/** Serves only to wait. */
public final class LockSupport {
  private LockSupport() {}

  public static void parkNanos(long nanoseconds) {
    Host.sleep(nanoseconds);
  }
}
