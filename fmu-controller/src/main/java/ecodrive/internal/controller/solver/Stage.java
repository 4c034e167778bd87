package ecodrive.internal.controller.solver;

import java.util.Arrays;

/** One stage of a {@link StagedQp}: its cost, its step to the next state, and its constraints. */
public final class Stage {
  static final int SIZE = StagedQp.STATES + StagedQp.INPUTS;
  static final int MAX_ROWS = 10;
  static final int BOUNDS = 2 * StagedQp.INPUTS;

  /** The numbers in a row: three coefficients, the bound and the compliance. */
  static final int ROW = 5;

  /** H by rows; only the upper triangle is kept. */
  final double[] hessian = new double[SIZE * SIZE];

  final double[] gradient = new double[SIZE];

  /** [A B] by rows. */
  final double[] jacobian = new double[StagedQp.STATES * SIZE];

  final double[] offset = new double[StagedQp.STATES];
  final double[] lower = new double[StagedQp.INPUTS];
  final double[] upper = new double[StagedQp.INPUTS];
  final double[] rows = new double[MAX_ROWS * ROW];
  int rowCount;

  void reset() {
    Arrays.fill(hessian, 0);
    Arrays.fill(gradient, 0);
    Arrays.fill(jacobian, 0);
    Arrays.fill(offset, 0);
    rowCount = 0;
  }

  /** Adds slope y + ½ curvature y² to the cost, where y = direction'z. */
  public void addCost(double[] direction, double slope, double curvature) {
    for (int i = 0; i < SIZE; i++) {
      gradient[i] += slope * direction[i];
      double scaled = curvature * direction[i];
      if (scaled != 0) {
        for (int j = i; j < SIZE; j++) {
          hessian[i * SIZE + j] += scaled * direction[j];
        }
      }
    }
  }

  /** Adds slope y + ½ curvature y² to the cost, where y is one entry of z. */
  public void addCost(int variable, double slope, double curvature) {
    gradient[variable] += slope;
    hessian[variable * SIZE + variable] += curvature;
  }

  /** Sets one entry of the next state to coefficients'z + constant. */
  public void setStep(int state, double[] coefficients, double constant) {
    System.arraycopy(coefficients, 0, jacobian, state * SIZE, SIZE);
    offset[state] = constant;
  }

  /** Bounds an input. Every input needs finite bounds with room between them. */
  public void bound(int input, double min, double max) {
    lower[input] = min;
    upper[input] = max;
  }

  /** Demands a0 x0 + a1 x1 ≤ bound of this stage's state. */
  public void addRow(double a0, double a1, double bound, double compliance) {
    addRow(a0, a1, 0, bound, compliance);
  }

  /** Demands a0 x0 + a1 x1 + a2 x2 ≤ bound of this stage's state. */
  public void addRow(double a0, double a1, double a2, double bound, double compliance) {
    int at = rowCount++ * ROW;
    rows[at] = a0;
    rows[at + 1] = a1;
    rows[at + 2] = a2;
    rows[at + 3] = bound;
    rows[at + 4] = compliance;
  }
}
