package ecodrive.internal.master.fmi;

import java.util.Timer;
import java.util.TimerTask;

/** Acts when a wait takes too long. It polls, so that a million short waits cost nothing. */
final class Watchdog implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;

  private final Timer timer = new Timer("watchdog", true);
  private final double timeout;

  /** Polls are counted, and not the clock's time, so that a suspended run can go on. */
  private int polls;

  private boolean waiting;
  private boolean fired;

  /** The timeout is in s, and may be infinite. */
  Watchdog(double timeout, Runnable action) {
    this.timeout = timeout;
    TimerTask poll =
        new TimerTask() {
          @Override
          public void run() {
            if (expires()) {
              action.run();
            }
          }
        };
    timer.schedule(poll, POLL_MILLISECONDS, POLL_MILLISECONDS);
  }

  double timeout() {
    return timeout;
  }

  synchronized void start() {
    waiting = true;
    polls = 0;
  }

  synchronized void stop() {
    waiting = false;
  }

  synchronized boolean hasFired() {
    return fired;
  }

  private synchronized boolean expires() {
    fired |= waiting && polls++ * POLL_MILLISECONDS >= timeout * 1000;
    return fired;
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
