package ecodrive.internal.controller.estimation;

/**
 * Notices a powertrain that runs out of power: the force stays short of its command while the power
 * is at its peak. A gear shift falls short too, but far below the peak. All values are per mass.
 *
 * @param limit in W/kg; infinite while none has been met
 */
public record PowerLimitEstimate(
    double limit, double peakPower, double peakForce, int shortSamples) {
  private static final double LEAST_SHORTFALL = 0.06;
  private static final double NEAR_PEAK = 0.9;
  private static final int SAMPLES_TO_CONFIRM = 3;

  /** A power above the peak or the limit by these factors has left it behind. */
  private static final double NEW_PEAK = 1.01;

  private static final double NEW_LIMIT = 1.05;

  PowerLimitEstimate update(double expectedForce, double force, double speed) {
    double power = force * speed;
    // At a limit of the force, the force would be at its peak and the power would still grow.
    boolean limited =
        expectedForce - force > LEAST_SHORTFALL
            && power > NEAR_PEAK * peakPower
            && (force < NEAR_PEAK * peakForce || power < NEW_PEAK * peakPower);
    int count = limited ? shortSamples + 1 : 0;
    boolean found = count >= SAMPLES_TO_CONFIRM || power > NEW_LIMIT * limit;
    return new PowerLimitEstimate(
        found ? power : limit, Math.max(peakPower, power), Math.max(peakForce, force), count);
  }

  /** The most force at a speed. */
  double force(double speed) {
    return limit / Math.max(speed, 1);
  }

  /** Whether a command is cut by the limit, or by one that is about to be confirmed. */
  boolean saturates(double command, double speed) {
    return shortSamples > 0 || command > force(speed);
  }
}
