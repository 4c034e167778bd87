package ecodrive.internal.controller.solver;

/** The solver's answer, overwritten by its next solve. */
public final class QpSolution {
  /** The state and inputs of each stage, one after the other. */
  final double[] stages;

  final double[] terminal;
  int length;
  QpStatus status = QpStatus.OUT_OF_ITERATIONS;
  int iterations;
  double primalResidual;
  double dualResidual;
  double gap;

  QpSolution(StagedQp problem) {
    stages = new double[problem.maxLength() * Stage.SIZE];
    terminal = new double[problem.terminal().gradient.length];
  }

  /** One entry of the state at stage k; the last state is at k = length. */
  public double state(int k, int index) {
    return k == length ? terminal[index] : stages[k * Stage.SIZE + index];
  }

  public double input(int k, int index) {
    return stages[k * Stage.SIZE + StagedQp.STATES + index];
  }

  /** One of the terminal stage's extra variables. */
  public double extra(int index) {
    return terminal[StagedQp.STATES + index];
  }

  public QpStatus status() {
    return status;
  }

  public int iterations() {
    return iterations;
  }

  /** The largest error in a constraint. */
  public double primalResidual() {
    return primalResidual;
  }

  /** The largest entry of the Lagrangian's gradient. */
  public double dualResidual() {
    return dualResidual;
  }

  /** The mean product of slack and multiplier. */
  public double gap() {
    return gap;
  }
}
