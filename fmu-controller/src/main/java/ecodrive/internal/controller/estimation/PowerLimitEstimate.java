package ecodrive.internal.controller.estimation;

/**
 * Notices a powertrain that runs out of power: the force stays so far short of its command that no
 * gain could explain it, while the power is at its peak. A gear shift falls short too, but far
 * below the peak. So a limit is never much less than the most power that has been seen, and it is
 * dropped once the vehicle passes it with ease. All values are per mass.
 *
 * @param limit in W/kg; infinite while none is known
 * @param met whether this trip has run into it
 */
public record PowerLimitEstimate(
    double limit, double peakPower, double peakForce, int shortSamples, boolean met) {
  private static final double LEAST_SHORTFALL = 0.06;
  private static final double BEYOND_ANY_GAIN = 0.75;
  private static final double NEAR_PEAK = 0.8;

  /** A limit is believed once the force has fallen short so many times in a row. */
  private static final int SAMPLES_TO_CONFIRM = 3;

  /** A power above the peak or the limit by these factors has left it behind. */
  private static final double NEW_PEAK = 1.01;

  private static final double NEW_LIMIT = 1.05;

  /** Up to this share of the peak power, any gear gives what is asked. */
  private static final double WELL_WITHIN = 0.6;

  /** With the limit that earlier trips have met. */
  static PowerLimitEstimate of(double known) {
    return new PowerLimitEstimate(known, Double.isFinite(known) ? known : 0, 0, 0, false);
  }

  /**
   * After an interval.
   *
   * @param shortfall of the force against what the commands should have given
   * @param floored whether they were at the declared limit
   */
  PowerLimitEstimate update(double shortfall, boolean floored, double force, double speed) {
    double power = force * speed;
    boolean isShort = shortfall > Math.max(LEAST_SHORTFALL, floored ? 0 : BEYOND_ANY_GAIN * force);
    // At a limit of the force, the force would be at its peak and the power would still grow.
    boolean limited =
        isShort
            && power > NEAR_PEAK * peakPower
            && (force < NEAR_PEAK * peakForce || power < NEW_PEAK * peakPower);
    int count = limited ? shortSamples + 1 : 0;
    double peak = Math.max(peakPower, power);
    boolean passed = power > NEW_LIMIT * limit;
    boolean found = count >= SAMPLES_TO_CONFIRM || (passed && isShort);
    double next =
        found ? Math.max(power, NEAR_PEAK * peak) : passed ? Double.POSITIVE_INFINITY : limit;
    return new PowerLimitEstimate(
        next, peak, Math.max(peakForce, force), count, found || (met && !passed));
  }

  /** The most force at a speed. */
  double force(double speed) {
    return limit / Math.max(speed, 1);
  }

  /** Whether a force is cut by the limit, or by one that is about to be confirmed. */
  boolean saturates(double asked, double speed) {
    return shortSamples > 0 || asked > force(speed);
  }

  /** Whether the powertrain has shown that it can give a force at a speed. */
  boolean hasGiven(double asked, double speed) {
    return asked < NEAR_PEAK * peakForce && asked * speed < WELL_WITHIN * peakPower;
  }
}
