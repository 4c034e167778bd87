package ecodrive.internal.controller.estimation;

/**
 * Compares the raw position with the integral of the raw speed, stretch by stretch. One bad sample
 * or a jump spoils a stretch or two, and a wrong unit or an open input spoils them all. Units are
 * SI.
 *
 * @param start the position at which this stretch began
 * @param distance covered since then, by the speed
 * @param strikes the stretches in a row on which the position advanced too far, or, if negative,
 *     too little
 */
public record OdometryCheck(double start, double distance, double duration, int strikes) {
  public static final int STRIKES = 3;

  /** A stretch is at least this long, plus this many standard deviations of the position. */
  private static final double SHORTEST_STRETCH = 2;

  private static final double DEVIATIONS = 6;
  private static final double SHORTEST_TIME = 0.9;

  /** No sensor takes longer for its first new reading. */
  private static final double LONGEST_SILENCE = 2.4;

  /** Beyond any tyre's wear and any receiver's delay, and short of a wrong unit. */
  private static final double TOLERATED_RATIO = 1.5;

  /** The check at a first reading. */
  public static OdometryCheck at(double position) {
    return new OdometryCheck(position, 0, 0, 0);
  }

  /**
   * After a sample.
   *
   * @param sensor of the position, before this reading
   */
  OdometryCheck update(Sensor sensor, double position, double meanSpeed, double elapsed) {
    if (finding() != Miswiring.NONE) {
      return this;
    }
    double covered = distance + meanSpeed * elapsed;
    double advance = position - start;
    double time = duration + elapsed;
    boolean neverMoved = Double.isInfinite(sensor.smallestStep());
    // A position that has moved before and now stands still is a dropout, which reckoning bridges.
    boolean current = position != sensor.value() || (neverMoved && time > LONGEST_SILENCE);
    double least = SHORTEST_STRETCH + DEVIATIONS * sensor.scatter();
    if (!current
        || time < SHORTEST_TIME
        || Math.max(Math.abs(covered), Math.abs(advance)) < least) {
      return new OdometryCheck(start, covered, time, strikes);
    }
    int count = 0;
    if (advance > TOLERATED_RATIO * covered) {
      count = Math.max(0, strikes) + 1;
    } else if (covered > TOLERATED_RATIO * advance) {
      count = Math.min(0, strikes) - 1;
    }
    return new OdometryCheck(position, 0, 0, count);
  }

  Miswiring finding() {
    if (Math.abs(strikes) < STRIKES) {
      return Miswiring.NONE;
    }
    return strikes > 0 ? Miswiring.SPEED_TOO_LOW : Miswiring.SPEED_TOO_HIGH;
  }
}
