package ecodrive.internal.master.system;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Makes Ctrl-C unwind the running command, so that it closes what it opened. */
public final class Shutdown {
  /** How long a command that is stuck in native code may hold up the exit. */
  private static final long GRACE_SECONDS = 3;

  private static volatile boolean requested;

  private Shutdown() {}

  /** Runs a command on this thread, which a signal to the JVM then interrupts and waits for. */
  public static int interruptibly(IntSupplier command) {
    Thread thread = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(thread, finished)));
    try {
      return command.getAsInt();
    } finally {
      finished.countDown();
    }
  }

  /** Whether the JVM is on its way out. */
  public static boolean requested() {
    return requested;
  }

  /** Called by long loops: throws once the JVM is on its way out. */
  public static void check() {
    if (requested) {
      throw new CancellationException("interrupted");
    }
  }

  private static void stop(Thread thread, CountDownLatch finished) {
    requested = true;
    thread.interrupt();
    try {
      if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Scratch.deleteAll();
  }
}
