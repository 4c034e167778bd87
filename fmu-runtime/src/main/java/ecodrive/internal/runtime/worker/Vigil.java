package ecodrive.internal.runtime.worker;

import java.io.IOException;
import java.io.InputStream;

/**
 * Watches the pipe for a moment before sleeping on it, since waking an idle core takes several
 * times as long as a plant's step. Where that does not pay, because the host is slow or shares this
 * core, it is tried ever more rarely.
 */
final class Vigil {
  private static final long MOMENT_NANOS = 60_000;
  private static final int LONGEST_PAUSE = 1000;
  private static final int SPINS_BETWEEN_LOOKS = 30;

  private int pause;
  private int waitsToSkip;

  /** Returns when there is input, or the moment has passed. */
  void watch(InputStream in) throws IOException {
    if (waitsToSkip > 0) {
      waitsToSkip--;
      return;
    }
    long start = System.nanoTime();
    do {
      if (in.available() > 0) {
        pause = Math.max(0, pause - 1);
        return;
      }
      // Each look locks the pipe against the writer.
      for (int i = 0; i < SPINS_BETWEEN_LOOKS; i++) {
        Thread.onSpinWait();
      }
    } while (System.nanoTime() - start < MOMENT_NANOS);
    pause = Math.min(LONGEST_PAUSE, 2 * pause + 1);
    waitsToSkip = pause;
  }
}
