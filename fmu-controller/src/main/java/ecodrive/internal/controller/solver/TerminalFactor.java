package ecodrive.internal.controller.solver;

import static ecodrive.internal.controller.solver.StagedQp.STATES;

/** Eliminates the terminal stage's extra variables, last first, to start the Riccati recursion. */
final class TerminalFactor {
  /** Keeps a pivot positive when hull vertices are collinear and rounding eats it. */
  private static final double SMALLEST_PIVOT = 1e-13;

  /** The lower triangle. After factoring, the rows of the extras hold their pivot rows. */
  private final double[][] matrix;

  private final double[] inversePivot;
  private final double[] gradient;
  private final double[] reduced;

  TerminalFactor(int maxSize) {
    matrix = new double[maxSize][maxSize];
    inversePivot = new double[maxSize];
    gradient = new double[maxSize];
    reduced = new double[maxSize];
  }

  /** Writes the value function's P, in the order of {@link StageFactor}. */
  void factor(TerminalStage stage, double[] weight, int first, double[] p) {
    for (int i = 0; i < stage.size; i++) {
      System.arraycopy(stage.hessian[i], 0, matrix[i], 0, i + 1);
    }
    for (int row = 0; row < stage.rowCount; row++) {
      addOuterProduct(stage.rows[row], weight[first + row], stage.size);
    }
    for (int pivot = stage.size - 1; pivot >= STATES; pivot--) {
      double smallest = SMALLEST_PIVOT * (1 + stage.hessian[pivot][pivot]);
      inversePivot[pivot] = 1 / Math.max(matrix[pivot][pivot], smallest);
      addOuterProduct(matrix[pivot], -inversePivot[pivot], pivot);
    }
    p[0] = matrix[0][0];
    p[1] = matrix[1][0];
    p[2] = matrix[2][0];
    p[3] = matrix[1][1];
    p[4] = matrix[2][1];
    p[5] = matrix[2][2];
  }

  private void addOuterProduct(double[] vector, double scale, int size) {
    for (int i = 0; i < size; i++) {
      double scaled = scale * vector[i];
      if (scaled != 0) {
        double[] row = matrix[i];
        for (int j = 0; j <= i; j++) {
          row[j] += scaled * vector[j];
        }
      }
    }
  }

  void moveTo(TerminalStage stage, double[] z) {
    for (int i = 0; i < stage.size; i++) {
      double sum = stage.gradient[i];
      for (int j = 0; j < stage.size; j++) {
        sum += stage.hessian[i][j] * z[j];
      }
      gradient[i] = sum;
    }
  }

  /** The Lagrangian's gradient, with {@code pull} as the multipliers. Valid until the next call. */
  double[] pullBack(TerminalStage stage, double[] pull, int first) {
    System.arraycopy(gradient, 0, reduced, 0, stage.size);
    for (int row = 0; row < stage.rowCount; row++) {
      for (int i = 0; i < stage.size; i++) {
        reduced[i] += pull[first + row] * stage.rows[row][i];
      }
    }
    return reduced;
  }

  /** Minimises the result of {@link #pullBack} over the extras, and writes p into q[0..2]. */
  void eliminateExtras(TerminalStage stage, double[] q) {
    for (int pivot = stage.size - 1; pivot >= STATES; pivot--) {
      double scaled = reduced[pivot] * inversePivot[pivot];
      for (int i = 0; i < pivot; i++) {
        reduced[i] -= scaled * matrix[pivot][i];
      }
    }
    System.arraycopy(reduced, 0, q, 0, STATES);
  }

  /** Completes a step whose first entries hold the last state's step. */
  void pushForward(TerminalStage stage, double[] step) {
    for (int pivot = STATES; pivot < stage.size; pivot++) {
      double sum = reduced[pivot];
      for (int i = 0; i < pivot; i++) {
        sum += matrix[pivot][i] * step[i];
      }
      step[pivot] = -sum * inversePivot[pivot];
    }
  }
}
