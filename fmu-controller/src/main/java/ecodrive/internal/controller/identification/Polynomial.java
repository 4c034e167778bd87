package ecodrive.internal.controller.identification;

import ecodrive.internal.vehicle.fitting.LeastSquares;

/** A least-squares polynomial in a centred and scaled argument, since raw metres are ill-posed. */
public final class Polynomial {
  /** This wide prior picks the smallest coefficients when too few points determine them. */
  private static final double SPREAD = 1e5;

  private final double centre;
  private final double scale;
  private final double[] coefficients;

  private Polynomial(double centre, double scale, double[] coefficients) {
    this.centre = centre;
    this.scale = scale;
    this.coefficients = coefficients;
  }

  /** The best fit of this degree to points with ascending x. */
  public static Polynomial fit(double[] x, double[] y, int degree) {
    double centre = (x[0] + x[x.length - 1]) / 2;
    double scale = Math.max(x[x.length - 1] - centre, 1e-3);
    LeastSquares problem = new LeastSquares(degree + 1);
    double[] powers = new double[degree + 1];
    powers[0] = 1;
    for (int point = 0; point < x.length; point++) {
      for (int i = 1; i <= degree; i++) {
        powers[i] = powers[i - 1] * (x[point] - centre) / scale;
      }
      problem.add(powers, y[point], 1);
    }
    return new Polynomial(centre, scale, problem.solve(SPREAD).coefficients());
  }

  public double at(double x) {
    return derivative(0, x);
  }

  /** The derivative of an order, which may be zero. */
  public double derivative(int order, double x) {
    double argument = (x - centre) / scale;
    double sum = 0;
    for (int power = coefficients.length - 1; power >= order; power--) {
      double term = coefficients[power];
      for (int i = 0; i < order; i++) {
        term *= (power - i) / scale;
      }
      sum = sum * argument + term;
    }
    return sum;
  }

  /** The integral from the centre of the fitted range. */
  public double integral(double x) {
    double argument = (x - centre) / scale;
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = (sum + coefficients[power] / (power + 1)) * argument;
    }
    return sum * scale;
  }
}
