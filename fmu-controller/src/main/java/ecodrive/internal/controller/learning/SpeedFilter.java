package ecodrive.internal.controller.learning;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.Numbers;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A Kalman filter of the speed and the bias: the resistance per mass that the model leaves out. On
 * an unknown road the bias is the grade. The sensor's noise is estimated along the way.
 */
public final class SpeedFilter {
  /** The model's own error in speed, in m/s per root second. */
  private static final double SPEED_DRIFT = 0.006;

  private static final double FIRST_NOISE = 0.02;
  private static final double LEAST_NOISE = 0.002;

  /** The median size of white noise's second difference, in standard deviations. */
  private static final double MEDIAN_SECOND_DIFFERENCE = 1.65;

  private static final double NOISE_STEP = 1.08;

  /** An innovation beyond this many standard deviations means that the bias has jumped. */
  private static final double JUMP = 3.5;

  private double speed;
  private double bias;
  private double speedVariance = square(FIRST_NOISE);
  private double covariance;
  private double biasVariance = 0.01;
  private double noise = FIRST_NOISE;
  private double lastMeasured;
  private double lastResidual;

  public double speed() {
    return speed;
  }

  public double bias() {
    return bias;
  }

  /** The standard deviation of the speed sensor, in m/s. */
  public double noise() {
    return noise;
  }

  /** Takes a speed as it is, where the motion says nothing about the bias. */
  public void set(double known) {
    speed = known;
    lastMeasured = known;
    covariance = 0;
  }

  /** The model's road has changed by this load, which the bias now has to carry. */
  public void shiftBias(double change) {
    bias += change;
  }

  /**
   * Weighs a measured speed against the predicted one, and returns their difference.
   *
   * @param biasDrift how fast the bias may wander, in m/s² per root second
   */
  public double update(double predicted, double measured, double elapsed, double biasDrift) {
    trackNoise(measured - lastMeasured - (predicted - speed + bias * elapsed));
    lastMeasured = measured;
    double innovation = measured - predicted;
    biasVariance += square(biasDrift) * elapsed;
    if (square(innovation) > square(JUMP) * (predictedVariance(elapsed) + square(noise))) {
      biasVariance += square(innovation / elapsed);
    }
    speedVariance = predictedVariance(elapsed);
    covariance -= elapsed * biasVariance;
    double total = speedVariance + square(noise);
    speed = Math.max(0, predicted + speedVariance / total * innovation);
    bias += covariance / total * innovation;
    biasVariance -= square(covariance) / total;
    covariance *= square(noise) / total;
    speedVariance *= square(noise) / total;
    return innovation;
  }

  private double predictedVariance(double elapsed) {
    double fromBias = square(elapsed) * biasVariance - 2 * elapsed * covariance;
    return speedVariance + fromBias + square(SPEED_DRIFT) * elapsed;
  }

  /** Follows a median, which a sudden change of grade hardly moves. */
  private void trackNoise(double residual) {
    boolean larger = Math.abs(residual - lastResidual) > MEDIAN_SECOND_DIFFERENCE * noise;
    noise = Math.max(LEAST_NOISE, larger ? noise * NOISE_STEP : noise / NOISE_STEP);
    lastResidual = residual;
  }

  public void save(DataOutput out) throws IOException {
    Numbers.write(
        out,
        speed,
        bias,
        speedVariance,
        covariance,
        biasVariance,
        noise,
        lastMeasured,
        lastResidual);
  }

  public void restore(DataInput in) throws IOException {
    double[] values = new double[8];
    Numbers.readInto(in, values);
    speed = values[0];
    bias = values[1];
    speedVariance = values[2];
    covariance = values[3];
    biasVariance = values[4];
    noise = values[5];
    lastMeasured = values[6];
    lastResidual = values[7];
  }
}
