package ecodrive.internal.vehicle.learning;

/** Weighted linear least squares with an independent Gaussian prior on each coefficient. */
final class Regression {
  /** The most likely coefficients, and how badly their prior explains the data. */
  static final class Solution {
    final double[] coefficients;

    /** Minus twice the logarithm of the marginal likelihood, up to a constant. */
    final double surprise;

    private Solution(double[] coefficients, double surprise) {
      this.coefficients = coefficients;
      this.surprise = surprise;
    }
  }

  private final double[] means;

  /** The lower triangle of the normal equations, for the coefficients less their prior means. */
  private final double[][] normal;

  private final double[] right;
  private double squares;

  Regression(double[] priorMeans) {
    means = priorMeans;
    normal = new double[means.length][means.length];
    right = new double[means.length];
  }

  /** Adds an observation whose weight is the inverse of its variance. */
  void add(Regressors row, double observed, double weight) {
    double residual = observed - row.times(means);
    squares += weight * residual * residual;
    for (int i = 0; i < row.size; i++) {
      double weighted = weight * row.values[i];
      double[] line = normal[row.columns[i]];
      right[row.columns[i]] += weighted * residual;
      for (int j = 0; j <= i; j++) {
        line[row.columns[j]] += weighted * row.values[j];
      }
    }
  }

  /** Solves for these prior standard deviations; the first few coefficients are not negative. */
  Solution solve(double[] spreads, int nonNegative) {
    boolean[] zero = new boolean[means.length];
    while (true) {
      Solution solution = solve(spreads, zero);
      int worst = -1;
      double lowest = 0;
      for (int i = 0; i < nonNegative; i++) {
        if (solution.coefficients[i] / spreads[i] < lowest) {
          lowest = solution.coefficients[i] / spreads[i];
          worst = i;
        }
      }
      if (worst < 0) {
        return solution;
      }
      zero[worst] = true;
    }
  }

  /** By Cholesky's method, over the coefficients that are free and that the data bear on. */
  private Solution solve(double[] spreads, boolean[] zero) {
    double[] coefficients = means.clone();
    double[] rest = right.clone();
    double surprise = squares;
    int[] free = new int[means.length];
    int count = 0;
    for (int i = 0; i < means.length; i++) {
      if (zero[i]) {
        coefficients[i] = 0;
        surprise += means[i] * (2 * rest[i] + means[i] * (normal[i][i] + 1 / square(spreads[i])));
        for (int j = 0; j < means.length; j++) {
          rest[j] += means[i] * normal[Math.max(i, j)][Math.min(i, j)];
        }
      } else if (spreads[i] > 0 && normal[i][i] > 0) {
        free[count++] = i;
      }
    }
    double[][] factor = new double[count][count];
    double[] solved = new double[count];
    for (int i = 0; i < count; i++) {
      double[] line = factor[i];
      for (int j = 0; j < i; j++) {
        line[j] = (normal[free[i]][free[j]] - dot(line, factor[j], j)) / factor[j][j];
      }
      double precision = 1 / square(spreads[free[i]]);
      line[i] = Math.sqrt(precision + Math.max(0, normal[free[i]][free[i]] - dot(line, line, i)));
      solved[i] = (rest[free[i]] - dot(line, solved, i)) / line[i];
      surprise += 2 * StrictMath.log(line[i] * spreads[free[i]]) - square(solved[i]);
    }
    for (int i = count - 1; i >= 0; i--) {
      solved[i] /= factor[i][i];
      for (int j = 0; j < i; j++) {
        solved[j] -= factor[i][j] * solved[i];
      }
      coefficients[free[i]] += solved[i];
    }
    return new Solution(coefficients, surprise);
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double square(double value) {
    return value * value;
  }
}
