package ecodrive.internal.controller.solver;

import static ecodrive.internal.controller.solver.StagedQp.INPUTS;
import static ecodrive.internal.controller.solver.StagedQp.STATES;

import java.util.Arrays;

/**
 * The Newton step of the interior-point method, in time linear in the number of stages.
 *
 * <p>The iterate always obeys the dynamics, so a step is a linear-quadratic problem without
 * offsets. Inequalities are numbered stage by stage: the lower and upper bound of each input, then
 * the rows.
 */
final class RiccatiRecursion {
  private final StagedQp problem;
  private final Inequalities inequalities;
  private final QpSolution iterate;
  private final StageFactor[] factors;
  private final TerminalFactor terminalFactor;
  private final int[] firstInequality;
  private final double[] stageStep;
  private final double[] terminalStep;
  private final double[] valueHessian = new double[6];
  private final double[] costate = new double[Stage.SIZE];

  RiccatiRecursion(StagedQp problem, Inequalities inequalities, QpSolution iterate) {
    this.problem = problem;
    this.inequalities = inequalities;
    this.iterate = iterate;
    factors = new StageFactor[problem.maxLength()];
    Arrays.setAll(factors, k -> new StageFactor());
    terminalFactor = new TerminalFactor(iterate.terminal.length);
    firstInequality = new int[problem.maxLength() + 1];
    stageStep = new double[iterate.stages.length];
    terminalStep = new double[iterate.terminal.length];
  }

  /** Rolls the dynamics out from zero inputs, and returns the number of inequalities. */
  int start() {
    int length = problem.length();
    double[] z = iterate.stages;
    iterate.length = length;
    Arrays.fill(z, 0, length * Stage.SIZE, 0);
    Arrays.fill(iterate.terminal, 0);
    for (int k = 0; k < length; k++) {
      Stage stage = problem.stage(k);
      int at = k * Stage.SIZE;
      for (int i = 0; i < STATES; i++) {
        double next = stage.offset[i];
        for (int j = 0; j < STATES; j++) {
          next += stage.jacobian[i * Stage.SIZE + j] * z[at + j];
        }
        if (k + 1 < length) {
          z[at + Stage.SIZE + i] = next;
        } else {
          iterate.terminal[i] = next;
        }
      }
      firstInequality[k + 1] = firstInequality[k] + Stage.BOUNDS + stage.rowCount;
    }
    return firstInequality[length] + problem.terminal().rowCount;
  }

  /** Writes each inequality's compliance, and its a'z - b at the iterate. */
  void evaluateInequalities() {
    double[] excess = inequalities.residual;
    multiplyRows(iterate.stages, iterate.terminal, excess);
    int at = 0;
    for (int k = 0; k < problem.length(); k++) {
      Stage stage = problem.stage(k);
      for (int input = 0; input < INPUTS; input++) {
        subtractBound(at++, -stage.lower[input], 0);
        subtractBound(at++, stage.upper[input], 0);
      }
      for (int row = 0; row < stage.rowCount; row++) {
        subtractBound(at++, stage.rows[row * Stage.ROW + 3], stage.rows[row * Stage.ROW + 4]);
      }
    }
    TerminalStage terminal = problem.terminal();
    for (int row = 0; row < terminal.rowCount; row++) {
      subtractBound(at++, terminal.bounds[row], terminal.compliances[row]);
    }
  }

  private void subtractBound(int index, double bound, double compliance) {
    inequalities.residual[index] -= bound;
    inequalities.compliance[index] = compliance;
  }

  private void multiplyRows(double[] stages, double[] last, double[] products) {
    int index = 0;
    for (int k = 0; k < problem.length(); k++) {
      Stage stage = problem.stage(k);
      int at = k * Stage.SIZE;
      double x0 = stages[at];
      double x1 = stages[at + 1];
      double x2 = stages[at + 2];
      double u0 = stages[at + 3];
      double u1 = stages[at + 4];
      products[index++] = -u0;
      products[index++] = u0;
      products[index++] = -u1;
      products[index++] = u1;
      double[] rows = stage.rows;
      for (int row = 0; row < stage.rowCount; row++) {
        int from = row * Stage.ROW;
        products[index++] = rows[from] * x0 + rows[from + 1] * x1 + rows[from + 2] * x2;
      }
    }
    TerminalStage terminal = problem.terminal();
    for (int row = 0; row < terminal.rowCount; row++) {
      products[index++] = terminal.rowTimes(row, last);
    }
  }

  void evaluateGradient() {
    for (int k = 0; k < problem.length(); k++) {
      factors[k].moveTo(problem.stage(k), iterate.stages, k * Stage.SIZE);
    }
    terminalFactor.moveTo(problem.terminal(), iterate.terminal);
  }

  void factor() {
    int length = problem.length();
    double[] weight = inequalities.weight;
    terminalFactor.factor(problem.terminal(), weight, firstInequality[length], valueHessian);
    for (int k = length - 1; k >= 0; k--) {
      factors[k].factor(problem.stage(k), weight, firstInequality[k], valueHessian);
    }
  }

  /** Finds the step for the present pulls, and each inequality's change along it. */
  void solve() {
    int length = problem.length();
    TerminalStage terminal = problem.terminal();
    terminalFactor.pullBack(terminal, inequalities.pull, firstInequality[length]);
    terminalFactor.eliminateExtras(terminal, costate);
    for (int k = length - 1; k >= 0; k--) {
      factors[k].pullBack(problem.stage(k), inequalities.pull, firstInequality[k], costate);
      factors[k].eliminateInputs(costate);
    }
    Arrays.fill(terminalStep, 0);
    for (int k = 0; k < length; k++) {
      factors[k].pushForward(problem.stage(k), terminalStep, stageStep, k * Stage.SIZE);
    }
    terminalFactor.pushForward(terminal, terminalStep);
    multiplyRows(stageStep, terminalStep, inequalities.change);
  }

  void advance(double stepLength) {
    int count = problem.length() * Stage.SIZE;
    for (int i = 0; i < count; i++) {
      iterate.stages[i] += stepLength * stageStep[i];
    }
    for (int i = 0; i < terminalStep.length; i++) {
      iterate.terminal[i] += stepLength * terminalStep[i];
    }
  }

  /** The largest entry of the Lagrangian's gradient in the inputs and the extras. */
  double dualResidual() {
    int length = problem.length();
    double[] multiplier = inequalities.multiplier;
    double[] last =
        terminalFactor.pullBack(problem.terminal(), multiplier, firstInequality[length]);
    double largest = 0;
    for (int i = STATES; i < problem.terminal().size; i++) {
      largest = Math.max(largest, Math.abs(last[i]));
    }
    System.arraycopy(last, 0, costate, 0, STATES);
    for (int k = length - 1; k >= 0; k--) {
      factors[k].pullBack(problem.stage(k), multiplier, firstInequality[k], costate);
      largest = Math.max(largest, Math.max(Math.abs(costate[3]), Math.abs(costate[4])));
    }
    return largest;
  }
}
