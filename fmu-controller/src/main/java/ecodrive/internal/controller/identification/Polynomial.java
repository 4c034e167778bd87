package ecodrive.internal.controller.identification;

/** A least-squares polynomial in a centred and scaled argument, since raw metres are ill-posed. */
public final class Polynomial {
  /** Picks the smallest coefficients when too few distinct points determine them. */
  private static final double RIDGE = 1e-10;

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
    int size = degree + 1;
    double[] moments = new double[2 * degree + 1];
    double[] right = new double[size];
    for (int point = 0; point < x.length; point++) {
      double argument = (x[point] - centre) / scale;
      double power = 1;
      for (int i = 0; i < moments.length; i++) {
        moments[i] += power;
        if (i < size) {
          right[i] += power * y[point];
        }
        power *= argument;
      }
    }
    double[][] normal = new double[size][size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(moments, i, normal[i], 0, size);
      normal[i][i] += RIDGE;
    }
    return new Polynomial(centre, scale, NormalEquations.solve(normal, right));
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
