package ecodrive.internal.controller.safety;

import ecodrive.internal.controller.model.Lag;

/**
 * Stopping distances behind the force lag, in closed form. Drag is left out, which errs on the safe
 * side. Accelerations are net of the road load, in m/s².
 */
public final class Stopping {
  private static final int NEWTON_STEPS = 12;

  private Stopping() {}

  /** The distance to rest while the acceleration goes from its present to a negative end value. */
  public static double distance(double speed, double now, double end, double timeConstant) {
    if (speed <= 0 && now <= 0) {
      return 0;
    }
    // The speed is concave or convex in time; Newton's method starts on the side that converges.
    double time = now > end ? (speed + (now - end) * timeConstant) / -end : 0;
    Lag lag = Lag.over(time, timeConstant);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double left = speed + lag.speedGain(now, end);
      if (Math.abs(left) < 1e-4 && time > 0) {
        break;
      }
      time -= left / Math.min(-1e-6, lag.forceAfter(now, end));
      lag = Lag.over(time, timeConstant);
    }
    return speed * time + lag.distanceGain(now, end);
  }
}
