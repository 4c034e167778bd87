package ecodrive.internal.runtime.worker;

import java.io.IOException;
import java.time.Duration;

/**
 * Lets the shim tell a busy worker from a hung one. It beats while a request is in hand, and falls
 * silent when one has taken so long that the model must be stuck.
 */
final class Heartbeat implements Runnable {
  private final Connection connection;
  private final Duration interval;
  private final long mostBeats;

  Heartbeat(Connection connection, Duration interval, Duration longestCall) {
    this.connection = connection;
    this.interval = interval;
    mostBeats = longestCall.toMillis() / interval.toMillis();
  }

  /** Returns when it is interrupted, or when a beat finds that the host has gone. */
  @Override
  public void run() {
    long request = 0;
    long beats = 0;
    try {
      while (true) {
        Thread.sleep(interval.toMillis());
        long current = connection.busyWith();
        beats = current == request ? beats + 1 : 1;
        request = current;
        if (request != 0 && beats <= mostBeats) {
          connection.beat(request);
        }
      }
    } catch (IOException | InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
