package ecodrive.internal.controller.constraints;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;

/**
 * Something ahead that must not be reached: a vehicle, less the least gap, or a stop line. Times
 * count from the measurement, and units are SI.
 *
 * @param position the furthest that the controlled vehicle may be now
 * @param lastRestingPlace the furthest that it may come to rest if this one brakes its hardest
 * @param standoff how far behind the position to aim, so that the limit is rarely tested
 * @param speed with its jitter smoothed, like the acceleration
 * @param headway the time gap to keep to it
 * @param reaction the time until the controlled vehicle would answer its braking
 * @param braking the deceleration that the controlled vehicle can count on
 * @param clearsAfter when it is expected to be gone, which safety never relies on; may be infinite
 */
public record Obstacle(
    double position,
    double lastRestingPlace,
    double standoff,
    double speed,
    double acceleration,
    double headway,
    double reaction,
    double braking,
    double clearsAfter) {
  /** The present acceleration is expected to last this long. */
  private static final double TREND = 3;

  public boolean stands() {
    return speed < State.STANDING;
  }

  public double speedAt(double time) {
    return Math.max(0, speed + acceleration * trendTime(time));
  }

  /** Where the controlled vehicle aims to be if both stand. */
  public double aimAt(double time) {
    double trend = trendTime(time);
    double travelled = trend * (speed + speedAt(time)) / 2 + (time - trend) * speedAt(time);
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

  private double stoppingGap(double ownSpeed, double time) {
    double leadStop = Numbers.square(speedAt(time)) / (2 * Margins.LEAD_BRAKING);
    return reaction * ownSpeed + ownSpeed * ownSpeed / (2 * braking) - leadStop;
  }

  private double trendTime(double time) {
    double untilRest = acceleration < 0 ? -speed / acceleration : TREND;
    return Math.min(time, Math.min(TREND, untilRest));
  }
}
