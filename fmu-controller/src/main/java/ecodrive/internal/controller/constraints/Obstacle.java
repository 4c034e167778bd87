package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.tracking.Track;

/**
 * Something ahead that must not be reached: a vehicle, less the least gap, or a stop line. Times
 * count from the measurement, and units are SI.
 *
 * @param position the furthest that the controlled vehicle may be now
 * @param standoff how far behind the position to aim, so that the limit is rarely tested
 * @param track how it moves; a stop line's stands, and has always been there
 * @param headway the time gap to keep to it
 * @param reaction the time until the controlled vehicle would answer its braking
 * @param braking the deceleration that the controlled vehicle can count on
 * @param clearsAfter when it is expected to be gone, which safety never relies on; may be infinite
 */
public record Obstacle(
    ActiveConstraint kind,
    double position,
    double standoff,
    Track track,
    double headway,
    double reaction,
    double braking,
    double clearsAfter) {
  /** The present acceleration is expected to last this long. Any longer, and swings would grow. */
  private static final double TREND = 0.3;

  /** A leader that would stand within this time is expected to. */
  private static final double STOPPING = 5;

  /** A leader is never taken to brake less than this, so that it has a place to come to rest. */
  private static final double LEAST_BRAKING = 0.1;

  private static final double CLEARLY_LONGER = 1.3;

  /** Whether it is at rest, as far as a radar can tell. */
  public boolean stands() {
    return track.steadySpeed() < State.UNDER_WAY;
  }

  public double speedAt(double time) {
    return stands() ? 0 : Math.max(0, track.steadySpeed() + track.trend() * trendTime(time));
  }

  /** Where the controlled vehicle aims to be if both stand. */
  public double aimAt(double time) {
    double trend = trendTime(time);
    double travelled = trend * (speedAt(0) + speedAt(time)) / 2 + (time - trend) * speedAt(time);
    return position - standoff + travelled;
  }

  /** The distance to keep from the aim at a speed: the headway, or what stopping needs. */
  public double gapFor(double ownSpeed, double time) {
    return Math.max(headway * ownSpeed, stoppingGap(ownSpeed, time));
  }

  /** The derivative of {@link #gapFor} by the speed. */
  public double gapSlope(double ownSpeed, double time) {
    boolean stoppingDecides = stoppingGap(ownSpeed, time) > headway * ownSpeed;
    return stoppingDecides ? reaction + ownSpeed / braking : headway;
  }

  /** The time left in which to regain the gap to a vehicle that has cut in. */
  public double timeToRegainGap() {
    return Math.max(0, Margins.CUT_IN_TIME - track.age());
  }

  /**
   * The deceleration from which it must be safe to follow. After a cut-in that is at first only the
   * one that it shows, since the gap for its hardest braking cannot be had at once.
   */
  public double assumedBraking() {
    double share = square(1 - timeToRegainGap() / Margins.CUT_IN_TIME);
    return Math.max(LEAST_BRAKING, Math.max(track.braking(), share * Margins.LEAD_BRAKING));
  }

  private double stoppingGap(double ownSpeed, double time) {
    double leadStop = square(speedAt(time)) / (2 * Margins.LEAD_BRAKING);
    return reaction * ownSpeed + ownSpeed * ownSpeed / (2 * braking) - leadStop;
  }

  private double trendTime(double time) {
    double untilRest =
        track.trend() < 0 ? -track.steadySpeed() / track.trend() : Double.POSITIVE_INFINITY;
    return Math.min(time, untilRest < STOPPING ? untilRest : TREND);
  }

  /** Whether it is being followed, at a clearly longer gap than the headway for want of brakes. */
  public boolean exceedsHeadway(State own) {
    double speed = speedAt(0);
    boolean followed = aimAt(0) - own.position() < 2 * gapFor(own.speed(), 0);
    return kind == ActiveConstraint.LEADER
        && followed
        && stoppingGap(speed, 0) > CLEARLY_LONGER * headway * speed + standoff;
  }
}
