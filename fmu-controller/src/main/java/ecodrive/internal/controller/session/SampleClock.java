package ecodrive.internal.controller.session;

/**
 * Tells which communication points are samples: the first to reach each multiple of the sample
 * time. Immutable. Times are in s after the start.
 *
 * @param next the multiple that is due next
 */
record SampleClock(double sampleTime, long next) {
  /** Covers the drift of a host that sums 100,000 steps from a start time of 1e6 s. */
  static final double TOLERANCE = 2e-5;

  private static final double TICKS_PER_SECOND = 1e6;

  /** To whole microseconds, so that a host's rounding does not reach the control law. */
  static double snap(double time) {
    return Math.rint(time * TICKS_PER_SECOND) / TICKS_PER_SECOND;
  }

  boolean isDue(double elapsed) {
    return lastReached(elapsed) >= next;
  }

  /** The time of a sample taken now. */
  double timeOf(double elapsed) {
    double grid = lastReached(elapsed) * sampleTime;
    return snap(elapsed - grid <= TOLERANCE ? grid : elapsed);
  }

  /** The clock after a sample taken now. */
  SampleClock after(double elapsed) {
    return new SampleClock(sampleTime, lastReached(elapsed) + 1);
  }

  private long lastReached(double elapsed) {
    return (long) Math.floor((elapsed + TOLERANCE) / sampleTime);
  }
}
