package ecodrive.internal.controller.estimation;

import java.util.Arrays;
import java.util.List;

/** The mean and the covariance of a few states, and the steps of a Kalman filter. Immutable. */
public final class KalmanFilter {
  private final double[] mean;

  /** Row by row. */
  private final double[] covariance;

  private KalmanFilter(double[] mean, double[] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  /** States that are all zero, with these independent standard deviations. */
  static KalmanFilter withDeviations(double... deviations) {
    int size = deviations.length;
    double[] covariance = new double[size * size];
    for (int i = 0; i < size; i++) {
      covariance[i * size + i] = deviations[i] * deviations[i];
    }
    return new KalmanFilter(new double[size], covariance);
  }

  /** The filter that gave these {@link #numbers}. */
  public static KalmanFilter of(int size, List<Double> numbers) {
    double[] all = numbers.stream().mapToDouble(Double::doubleValue).toArray();
    return new KalmanFilter(Arrays.copyOf(all, size), Arrays.copyOfRange(all, size, all.length));
  }

  /** The mean, and then the covariance. */
  public List<Double> numbers() {
    double[] all = Arrays.copyOf(mean, mean.length + covariance.length);
    System.arraycopy(covariance, 0, all, mean.length, covariance.length);
    return Arrays.stream(all).boxed().toList();
  }

  double get(int state) {
    return mean[state];
  }

  double variance(int state) {
    return covariance[state * mean.length + state];
  }

  /** A weighted sum of the states. */
  double mean(double[] weights) {
    return dot(weights, mean);
  }

  /** The variance of a weighted sum of the states. */
  double variance(double[] weights) {
    return dot(weights, covarianceWith(weights));
  }

  /** With another mean for a state. */
  KalmanFilter with(int state, double value) {
    double[] changed = mean.clone();
    changed[state] = value;
    return new KalmanFilter(changed, covariance);
  }

  KalmanFilter clamped(int state, double min, double max) {
    double value = mean[state];
    return value >= min && value <= max ? this : with(state, value < min ? min : max);
  }

  /** With a state known afresh, and independent of the others. */
  KalmanFilter reset(int state, double value, double deviation) {
    return propagated(state, value, new double[mean.length]).widened(state, deviation);
  }

  /** With a state replaced by a function of all states, given by its value and its gradient. */
  KalmanFilter propagated(int state, double value, double[] gradient) {
    int size = mean.length;
    double[] column = covarianceWith(gradient);
    double[] next = covariance.clone();
    for (int i = 0; i < size; i++) {
      next[i * size + state] = column[i];
      next[state * size + i] = column[i];
    }
    next[state * size + state] = dot(gradient, column);
    return new KalmanFilter(mean, next).with(state, value);
  }

  /** With process noise of a standard deviation on a state. */
  KalmanFilter widened(int state, double deviation) {
    double[] next = covariance.clone();
    next[state * mean.length + state] += deviation * deviation;
    return new KalmanFilter(mean, next);
  }

  /** With one process noise that moves the states by these standard deviations together. */
  KalmanFilter widened(double[] deviations) {
    return new KalmanFilter(mean, plusSquare(deviations, 1));
  }

  /** After a weighted sum of the states was measured, an innovation away from its prediction. */
  KalmanFilter updated(double[] weights, double innovation, double noise) {
    double[] column = covarianceWith(weights);
    double total = dot(weights, column) + noise * noise;
    double[] next = new double[mean.length];
    Arrays.setAll(next, i -> mean[i] + column[i] / total * innovation);
    return new KalmanFilter(next, plusSquare(column, -1 / total));
  }

  private double[] plusSquare(double[] vector, double factor) {
    int size = mean.length;
    double[] next = covariance.clone();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        next[i * size + j] += factor * (vector[i] * vector[j]);
      }
    }
    return next;
  }

  private double[] covarianceWith(double[] weights) {
    int size = mean.length;
    double[] column = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        column[i] += covariance[i * size + j] * weights[j];
      }
    }
    return column;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
