package ecodrive.internal.controller.learning;

import ecodrive.internal.controller.model.Numbers;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Notices a powertrain that runs out of power: the force stays short of its command while the power
 * is at its peak. A gear shift falls short too, but far below the peak. All values are per mass.
 */
public final class PowerLimitEstimator {
  private static final double LEAST_SHORTFALL = 0.06;
  private static final double NEAR_PEAK = 0.9;
  private static final int SAMPLES_TO_CONFIRM = 3;

  private double limit;
  private double peakPower;
  private double peakForce;
  private int shortSamples;

  public PowerLimitEstimator(double knownLimit) {
    limit = knownLimit;
  }

  /** The limit in W/kg; infinite while none has been met. */
  public double limit() {
    return limit;
  }

  public void update(double expectedForce, double force, double speed) {
    double power = force * speed;
    peakPower = Math.max(peakPower, power);
    peakForce = Math.max(peakForce, force);
    boolean limited =
        expectedForce - force > LEAST_SHORTFALL
            && power > NEAR_PEAK * peakPower
            && force < NEAR_PEAK * peakForce;
    shortSamples = limited ? shortSamples + 1 : 0;
    if (shortSamples >= SAMPLES_TO_CONFIRM || NEAR_PEAK * power > limit) {
      limit = power;
    }
  }

  public void save(DataOutput out) throws IOException {
    out.writeDouble(limit);
    out.writeDouble(peakPower);
    out.writeDouble(peakForce);
    out.writeInt(shortSamples);
  }

  public void restore(DataInput in) throws IOException {
    limit = Numbers.readNumber(in);
    peakPower = Numbers.readNumber(in);
    peakForce = Numbers.readNumber(in);
    shortSamples = Numbers.readCount(in);
  }
}
