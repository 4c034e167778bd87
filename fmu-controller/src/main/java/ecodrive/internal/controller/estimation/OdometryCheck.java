package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.State;

/**
 * Compares the raw position with the integral of the raw speed, stretch by stretch. One bad sample
 * or a jump spoils a stretch or two, and a wrong unit or an open input spoils them all. Spinning
 * wheels spoil them for a while, so a vehicle that has been stopped for it tries again. Units are
 * SI.
 *
 * @param start the position at which this stretch began
 * @param distance covered since then, by the speed
 * @param strikes the stretches in a row on which the position advanced too far, or, if negative,
 *     too little
 * @param retries since the two last agreed
 */
public record OdometryCheck(
    double start, double distance, double duration, int strikes, int retries) {
  /** The vehicle stops after so many bad stretches in a row. */
  public static final int STRIKES = 3;

  public static final int MOST_RETRIES = 2;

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
    return new OdometryCheck(position, 0, 0, 0, 0);
  }

  /**
   * After a sample.
   *
   * @param sensor of the position, before this reading
   */
  OdometryCheck update(Sensor sensor, double position, double meanSpeed, double elapsed) {
    double covered = distance + meanSpeed * elapsed;
    double advance = position - start;
    double time = duration + elapsed;
    boolean neverMoved = Double.isInfinite(sensor.smallestStep());
    // A position that has moved before and now stands still is a dropout, which reckoning bridges.
    boolean current = position != sensor.value() || (neverMoved && time > LONGEST_SILENCE);
    boolean moved =
        Math.max(Math.abs(covered), Math.abs(advance))
            >= SHORTEST_STRETCH + DEVIATIONS * sensor.scatter();
    boolean stopped = time > LONGEST_SILENCE && !moved && Math.abs(meanSpeed) < State.STANDING;
    if (finding() != Miswiring.NONE && stopped && !neverMoved && retries < MOST_RETRIES) {
      return new OdometryCheck(position, 0, 0, strikes - Integer.signum(strikes), retries + 1);
    }
    if (finding() != Miswiring.NONE && moved && !current) {
      return new OdometryCheck(position, 0, 0, strikes, retries);
    }
    if (!current || time < SHORTEST_TIME || !moved) {
      return new OdometryCheck(start, covered, time, strikes, retries);
    }
    double direction = advance < 0 && covered < 0 ? -1 : 1;
    if (direction * advance > TOLERATED_RATIO * direction * covered) {
      return new OdometryCheck(position, 0, 0, inARow(strikes + 1), retries);
    }
    if (direction * covered > TOLERATED_RATIO * direction * advance) {
      return new OdometryCheck(position, 0, 0, -inARow(1 - strikes), retries);
    }
    return at(position);
  }

  private static int inARow(int count) {
    return Math.max(1, Math.min(STRIKES, count));
  }

  /** Whether the two agree, but for what one bad sample explains. */
  public boolean agrees() {
    return Math.abs(strikes) <= 1 && retries == 0;
  }

  Miswiring finding() {
    if (Math.abs(strikes) < STRIKES) {
      return Miswiring.NONE;
    }
    return strikes > 0 ? Miswiring.SPEED_TOO_LOW : Miswiring.SPEED_TOO_HIGH;
  }
}
