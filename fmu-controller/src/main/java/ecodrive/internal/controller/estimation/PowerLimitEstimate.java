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

  PowerLimitEstimate update(double expectedForce, double force, double speed) {
    double power = force * speed;
    boolean limited =
        expectedForce - force > LEAST_SHORTFALL
            && power > NEAR_PEAK * peakPower
            && force < NEAR_PEAK * peakForce;
    int count = limited ? shortSamples + 1 : 0;
    boolean found = count >= SAMPLES_TO_CONFIRM || NEAR_PEAK * power > limit;
    return new PowerLimitEstimate(
        found ? power : limit, Math.max(peakPower, power), Math.max(peakForce, force), count);
  }
}
