package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.Numbers;

/**
 * The vehicle ahead, with its driver's jitter smoothed. Units are SI.
 *
 * @param position of its rear; infinite if there is none
 */
public record LeaderEstimate(double position, double speed, double acceleration) {
  static final LeaderEstimate NONE = new LeaderEstimate(Double.POSITIVE_INFINITY, 0, 0);

  /** The smoothed speed is never further than this from the measured one, in m/s. */
  public static final double JITTER = 0.8;

  /** An obstacle that jumps by more than this, in m, is another one. */
  public static final double SAME_OBSTACLE = 5;

  /** The speed and the acceleration are averaged over these times, in s. */
  private static final double SMOOTHING_TIME = 4;

  private static final double TREND_TIME = 1;

  /** No vehicle changes its speed faster, in m/s². */
  private static final double HARDEST_BRAKING = 6;

  private static final double BRISKEST_START = 2;

  /** A smaller acceleration, in m/s², is no trend. */
  private static final double LEAST_TREND = 0.15;

  LeaderEstimate update(double ownPosition, Measurement measured, double elapsed) {
    if (measured.leadGap() >= Measurement.NONE) {
      return NONE;
    }
    double rear = ownPosition + measured.leadGap();
    double seen = Math.max(0, measured.leadSpeed());
    double expected = position + elapsed * (speed + seen) / 2;
    if (elapsed <= 0 || Math.abs(rear - expected) >= SAME_OBSTACLE) {
      return new LeaderEstimate(rear, seen, 0);
    }
    double band = Math.min(JITTER, seen / 10);
    double smoothed =
        clamp(Numbers.lowPass(speed, seen, elapsed, SMOOTHING_TIME), seen - band, seen + band);
    double change = clamp((smoothed - speed) / elapsed, -HARDEST_BRAKING, BRISKEST_START);
    return new LeaderEstimate(
        rear, smoothed, Numbers.lowPass(acceleration, change, elapsed, TREND_TIME));
  }

  /** The acceleration to predict with. */
  public double trend() {
    return acceleration - clamp(acceleration, -LEAST_TREND, LEAST_TREND);
  }
}
