package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

/**
 * A Kalman filter of the speed and the bias: the resistance per mass that the model leaves out. On
 * an unknown road the bias is the grade. The sensor's noise is estimated along the way.
 *
 * <pre>
 * v' = model - bias + noise,   bias' = noise,   measured = v + noise
 * </pre>
 *
 * @param noise the standard deviation of the speed sensor, in m/s
 * @param lastResidual the part of the last change in measured speed that the model did not explain
 */
public record KalmanFilter(
    double speed,
    double bias,
    double speedVariance,
    double covariance,
    double biasVariance,
    double noise,
    double lastMeasured,
    double lastResidual) {
  static final KalmanFilter INITIAL = new KalmanFilter(0, 0, square(0.02), 0, 0.01, 0.02, 0, 0);

  /** The model's own error in speed, in m/s per root second. */
  private static final double SPEED_DRIFT = 0.006;

  private static final double LEAST_NOISE = 0.002;

  /** The median size of white noise's second difference, in standard deviations. */
  private static final double MEDIAN_SECOND_DIFFERENCE = 1.65;

  private static final double NOISE_STEP = 1.08;

  /** An innovation beyond this many standard deviations means that the bias has jumped. */
  private static final double JUMP = 3.5;

  /** Takes a speed as it is, where the motion says nothing about the bias. */
  KalmanFilter withSpeed(double known) {
    return new KalmanFilter(
        known, bias, speedVariance, 0, biasVariance, noise, known, lastResidual);
  }

  KalmanFilter withBias(double other) {
    return new KalmanFilter(
        speed, other, speedVariance, covariance, biasVariance, noise, lastMeasured, lastResidual);
  }

  /**
   * Weighs a measured speed against the predicted one.
   *
   * @param biasDrift how fast the bias may wander, in m/s² per root second
   */
  KalmanFilter update(double predicted, double measured, double elapsed, double biasDrift) {
    // The noise follows a median, which a sudden change of grade hardly moves.
    double residual = measured - lastMeasured - (predicted - speed + bias * elapsed);
    boolean larger = Math.abs(residual - lastResidual) > MEDIAN_SECOND_DIFFERENCE * noise;
    double sensor = Math.max(LEAST_NOISE, larger ? noise * NOISE_STEP : noise / NOISE_STEP);

    double innovation = measured - predicted;
    double ofBias = biasVariance + square(biasDrift) * elapsed;
    if (square(innovation) > square(JUMP) * (predictedVariance(ofBias, elapsed) + square(sensor))) {
      ofBias += square(innovation / elapsed);
    }
    double ofSpeed = predictedVariance(ofBias, elapsed);
    double ofBoth = covariance - elapsed * ofBias;
    double total = ofSpeed + square(sensor);
    return new KalmanFilter(
        Math.max(0, predicted + ofSpeed / total * innovation),
        bias + ofBoth / total * innovation,
        ofSpeed * square(sensor) / total,
        ofBoth * square(sensor) / total,
        ofBias - square(ofBoth) / total,
        sensor,
        measured,
        residual);
  }

  private double predictedVariance(double ofBias, double elapsed) {
    double fromBias = square(elapsed) * ofBias - 2 * elapsed * covariance;
    return speedVariance + fromBias + square(SPEED_DRIFT) * elapsed;
  }
}
