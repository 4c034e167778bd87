package ecodrive.internal.controller.solver;

import java.util.Arrays;

/**
 * The end of a {@link StagedQp}: a dense cost and dense rows over the last state followed by extra
 * variables, such as the weights of a convex hull.
 */
public final class TerminalStage {
  private static final int SPARE_ROWS = 6;

  final double[][] hessian;
  final double[] gradient;
  final double[][] rows;
  final double[] bounds;
  final double[] compliances;
  int size;
  int rowCount;

  TerminalStage(int maxExtras) {
    int maxSize = StagedQp.STATES + maxExtras;
    int maxRows = maxExtras + SPARE_ROWS;
    hessian = new double[maxSize][maxSize];
    gradient = new double[maxSize];
    rows = new double[maxRows][maxSize];
    bounds = new double[maxRows];
    compliances = new double[maxRows];
  }

  /** Starts again with this many extra variables, no cost and no rows. */
  public void reset(int extras) {
    size = StagedQp.STATES + extras;
    rowCount = 0;
    Arrays.fill(gradient, 0);
    for (double[] row : hessian) {
      Arrays.fill(row, 0);
    }
  }

  /** Adds slope y + ½ curvature y² to the cost, where y = direction'z. */
  public void addCost(double[] direction, double slope, double curvature) {
    for (int i = 0; i < size; i++) {
      gradient[i] += slope * direction[i];
      for (int j = 0; j < size; j++) {
        hessian[i][j] += curvature * direction[i] * direction[j];
      }
    }
  }

  /** Adds slope y + ½ curvature y² to the cost, where y is one variable. */
  public void addCost(int variable, double slope, double curvature) {
    gradient[variable] += slope;
    hessian[variable][variable] += curvature;
  }

  /** Demands coefficients'z ≤ bound. */
  public void addRow(double[] coefficients, double bound, double compliance) {
    System.arraycopy(coefficients, 0, rows[rowCount], 0, size);
    finishRow(bound, compliance);
  }

  /** Demands coefficient · variable ≤ bound. */
  public void addRow(int variable, double coefficient, double bound, double compliance) {
    Arrays.fill(rows[rowCount], 0);
    rows[rowCount][variable] = coefficient;
    finishRow(bound, compliance);
  }

  private void finishRow(double bound, double compliance) {
    bounds[rowCount] = bound;
    compliances[rowCount] = compliance;
    rowCount++;
  }

  double rowTimes(int row, double[] vector) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += rows[row][i] * vector[i];
    }
    return sum;
  }
}
