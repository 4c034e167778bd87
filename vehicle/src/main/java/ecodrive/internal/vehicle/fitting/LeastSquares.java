package ecodrive.internal.vehicle.fitting;

import java.util.Arrays;

/**
 * Weighted linear least squares, with an independent Gaussian prior on each coefficient x:
 *
 * <pre>
 * minimise  sum of  weight (row · x - observed)²  +  sum of  ((x - mean) / spread)²
 * </pre>
 *
 * <p>Only the normal equations are kept, so any number of observations can be solved for many
 * priors. A spread of zero holds a coefficient at its mean, and an infinite one leaves it free.
 */
public final class LeastSquares {
  /** The least share of a column that is taken as its own, so that equal columns still solve. */
  private static final double LEAST_INDEPENDENCE = 1e-13;

  private final double[] means;

  /** The lower triangle of the normal equations, for the coefficients less their prior means. */
  private final double[][] normal;

  private final double[] right;
  private final int[] everyColumn;
  private double squares;

  /** A problem whose prior means are zero. */
  public LeastSquares(int coefficients) {
    this(new double[coefficients]);
  }

  public LeastSquares(double[] priorMeans) {
    means = priorMeans.clone();
    normal = new double[means.length][means.length];
    right = new double[means.length];
    everyColumn = new int[means.length];
    Arrays.setAll(everyColumn, i -> i);
  }

  /** Adds an observation whose weight is the inverse of its variance. */
  public void add(double[] row, double observed, double weight) {
    add(everyColumn, row, means.length, observed, weight);
  }

  /** Likewise, for a row that is zero but for so many values in ascending columns. */
  public void add(int[] columns, double[] values, int size, double observed, double weight) {
    double expected = 0;
    for (int i = 0; i < size; i++) {
      expected += values[i] * means[columns[i]];
    }
    double residual = observed - expected;
    squares += weight * residual * residual;
    for (int i = 0; i < size; i++) {
      double weighted = weight * values[i];
      double[] line = normal[columns[i]];
      right[columns[i]] += weighted * residual;
      for (int j = 0; j <= i; j++) {
        line[columns[j]] += weighted * values[j];
      }
    }
  }

  /** Solves with every coefficient free. */
  public Solution solve() {
    return solve(Double.POSITIVE_INFINITY);
  }

  /** Solves with one prior standard deviation for all coefficients. */
  public Solution solve(double spread) {
    double[] spreads = new double[means.length];
    Arrays.fill(spreads, spread);
    return solve(spreads);
  }

  /** Solves for these prior standard deviations. */
  public Solution solve(double[] spreads) {
    return new Solution(spreads, new boolean[means.length]);
  }

  /**
   * Likewise, but the first so many coefficients, whose spreads are finite, are not negative. The
   * one that is furthest below zero is held there, until none is.
   */
  public Solution solveNonNegative(double[] spreads, int count) {
    boolean[] zero = new boolean[means.length];
    while (true) {
      Solution solution = new Solution(spreads, zero);
      int worst = -1;
      double lowest = 0;
      for (int i = 0; i < count; i++) {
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

  /** The most likely coefficients, by Cholesky's method. */
  public final class Solution {
    private final double[] spreads;
    private final double[] coefficients = means.clone();

    /** The coefficients that are not held, and that the observations bear on. */
    private final int[] free;

    private final double[][] factor;
    private double misfit = squares;

    private Solution(double[] spreads, boolean[] zero) {
      this.spreads = spreads.clone();
      double[] rest = right.clone();
      int[] found = new int[means.length];
      int count = 0;
      for (int i = 0; i < means.length; i++) {
        if (zero[i]) {
          holdAtZero(i, rest);
        } else if (spreads[i] > 0 && normal[i][i] > 0) {
          found[count++] = i;
        }
      }
      free = Arrays.copyOf(found, count);
      factor = new double[count][count];
      factorise();
      substitute(rest);
    }

    public double[] coefficients() {
      return coefficients.clone();
    }

    /** The least value of the sum that is minimised. */
    public double misfit() {
      return Math.max(0, misfit);
    }

    /**
     * How badly priors of finite spreads explain the observations: minus twice the logarithm of the
     * marginal likelihood, up to a constant.
     */
    public double surprise() {
      double surprise = misfit;
      for (int i = 0; i < free.length; i++) {
        surprise += 2 * StrictMath.log(factor[i][i] * spreads[free[i]]);
      }
      return surprise;
    }

    /** The standard deviation of a coefficient; its prior's if nothing was learned of it. */
    public double deviation(int coefficient) {
      int first = Arrays.binarySearch(free, coefficient);
      if (first < 0) {
        return spreads[coefficient];
      }
      double[] column = new double[free.length];
      for (int i = first; i < free.length; i++) {
        column[i] = ((i == first ? 1 : 0) - dot(factor[i], column, i)) / factor[i][i];
      }
      return Math.sqrt(dot(column, column, free.length));
    }

    private void holdAtZero(int i, double[] rest) {
      coefficients[i] = 0;
      misfit += means[i] * (2 * rest[i] + means[i] * (normal[i][i] + 1 / square(spreads[i])));
      for (int j = 0; j < means.length; j++) {
        rest[j] += means[i] * normal[Math.max(i, j)][Math.min(i, j)];
      }
    }

    private void factorise() {
      for (int i = 0; i < free.length; i++) {
        double[] given = normal[free[i]];
        double[] line = factor[i];
        for (int j = 0; j < i; j++) {
          line[j] = (given[free[j]] - dot(line, factor[j], j)) / factor[j][j];
        }
        double whole = given[free[i]];
        double own = Math.max(LEAST_INDEPENDENCE * whole, whole - dot(line, line, i));
        line[i] = Math.sqrt(1 / square(spreads[free[i]]) + own);
      }
    }

    private void substitute(double[] rest) {
      double[] solved = new double[free.length];
      for (int i = 0; i < free.length; i++) {
        solved[i] = (rest[free[i]] - dot(factor[i], solved, i)) / factor[i][i];
        misfit -= square(solved[i]);
      }
      for (int i = free.length - 1; i >= 0; i--) {
        solved[i] /= factor[i][i];
        for (int j = 0; j < i; j++) {
          solved[j] -= factor[i][j] * solved[i];
        }
        coefficients[free[i]] += solved[i];
      }
    }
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
