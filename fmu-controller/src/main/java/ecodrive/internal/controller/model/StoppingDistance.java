package ecodrive.internal.controller.model;

/**
 * Braking distances behind the force lag, while the acceleration goes from its present value to a
 * negative end value. Both are net of the road load, in m/s². Drag is left out, which errs on the
 * safe side.
 */
public final class StoppingDistance {
  private static final int NEWTON_STEPS = 12;

  private StoppingDistance() {}

  /** The distance to rest. */
  public static double toRest(double speed, double now, double end, double timeConstant) {
    return downTo(0, speed, now, end, timeConstant);
  }

  /** The distance until the speed is at or below a target for good. */
  public static double downTo(
      double target, double speed, double now, double end, double timeConstant) {
    double excess = Math.max(0, speed - target);
    if (excess == 0 && now <= 0) {
      return 0;
    }
    // The speed is concave or convex in time; Newton's method starts on the side that converges.
    double time = now > end ? (excess + (now - end) * timeConstant) / -end : 0;
    ForceLag lag = ForceLag.over(time, timeConstant);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double left = excess + lag.speedGain(now, end);
      if (Math.abs(left) < 1e-4 && time > 0) {
        break;
      }
      time -= left / Math.min(-1e-6, lag.forceAfter(now, end));
      lag = ForceLag.over(time, timeConstant);
    }
    return speed * time + lag.distanceGain(now, end);
  }
}
