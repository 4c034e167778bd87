package ecodrive.internal.controller.learning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.trip.VehicleEstimate;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Learns the force lag and the loop's dead time while driving, from the first seconds on.
 *
 * <p>Each pair on a grid predicts the measured wheel force, and the best record wins. The loss
 * grows slowly with the error, so a gear shift that no pair explains does not decide.
 */
public final class LagEstimator {
  /** Multiples of the declared time constant. */
  private static final double[] LAGS = {
    1, 0.1, 0.25, 0.5, 0.7, 0.85, 1.2, 1.4, 1.7, 2, 2.5, 3.2, 4
  };

  /** Multiples of the sample period, which is at least the master's step. */
  private static final double[] DELAYS = {0, 0.2, 0.4, 0.5, 0.7, 1, 1.5, 2};

  /** A prediction error in m/s² that sensor noise can explain. */
  private static final double NOISE = 0.03;

  /** A command closer than this to the force, in m/s², tells the pairs apart too little. */
  private static final double LEAST_EXCITATION = 0.12;

  /** How much better a pair's record must be to replace the present estimate. */
  private static final double SWITCH_MARGIN = 1;

  private final double declaredLag;
  private final double[] losses = new double[LAGS.length * DELAYS.length];
  private double presentLoss;
  private double timeConstant;
  private double deadTime;

  public LagEstimator(double declaredLag, VehicleEstimate start) {
    this.declaredLag = declaredLag;
    timeConstant = start.timeConstant();
    deadTime = start.deadTime();
  }

  public double timeConstant() {
    return timeConstant;
  }

  public double deadTime() {
    return deadTime;
  }

  /** Learns from the wheel force per mass at the two ends of a sample. */
  public void update(
      CommandHistory commands, double from, double to, double period, double before, double after) {
    if (Math.max(Math.abs(commands.last() - before), Math.abs(after - before)) < LEAST_EXCITATION) {
      return;
    }
    double present = commands.forceAfter(before, from - deadTime, to - deadTime, timeConstant);
    presentLoss += loss(after - present);
    int best = 0;
    for (int i = 0; i < losses.length; i++) {
      double delay = delayOf(i, period);
      losses[i] += loss(after - commands.forceAfter(before, from - delay, to - delay, lagOf(i)));
      best = losses[i] < losses[best] ? i : best;
    }
    if (losses[best] + SWITCH_MARGIN < presentLoss) {
      presentLoss = losses[best];
      timeConstant = lagOf(best);
      deadTime = delayOf(best, period);
    }
  }

  private double lagOf(int pair) {
    return declaredLag * LAGS[pair % LAGS.length];
  }

  private static double delayOf(int pair, double period) {
    return period * DELAYS[pair / LAGS.length];
  }

  private static double loss(double error) {
    return StrictMath.log1p(Numbers.square(error / NOISE));
  }

  public void save(DataOutput out) throws IOException {
    Numbers.write(out, losses);
    out.writeDouble(presentLoss);
    out.writeDouble(timeConstant);
    out.writeDouble(deadTime);
  }

  public void restore(DataInput in) throws IOException {
    Numbers.readInto(in, losses);
    presentLoss = Numbers.readNumber(in);
    timeConstant = Numbers.readNumber(in);
    deadTime = Numbers.readNumber(in);
  }
}
