package ecodrive.internal.controller.solver;

/**
 * Solves a {@link StagedQp} by Mehrotra's predictor-corrector interior-point method, with a Riccati
 * recursion for each Newton step. A solve allocates nothing and depends on no earlier solve.
 */
public final class QpSolver {
  private static final double FRACTION_TO_BOUNDARY = 0.995;
  private static final double DIVERGED_MULTIPLIER = 1e9;
  private static final double STALLED_STEP = 0.1;

  /** How far the measured residuals may exceed the tolerance, since rounding adds to them. */
  private static final double ROUNDING_ALLOWANCE = 100;

  /** After a predictor step shorter than this, its second-order term would mislead. */
  private static final double TRUSTED_PREDICTOR = 0.3;

  private final SolverOptions options;
  private final Inequalities inequalities;
  private final QpSolution solution;
  private final RiccatiRecursion recursion;

  /** A workspace for this problem, whatever it is filled with later. */
  public QpSolver(StagedQp problem, SolverOptions options) {
    this.options = options;
    int perStage = Stage.BOUNDS + Stage.MAX_ROWS;
    inequalities =
        new Inequalities(problem.maxLength() * perStage + problem.terminal().bounds.length);
    solution = new QpSolution(problem);
    recursion = new RiccatiRecursion(problem, inequalities, solution);
  }

  /** Solves the problem as it stands. Check the status before using the answer. */
  public QpSolution solve() {
    int rows = recursion.start();
    recursion.evaluateInequalities();
    inequalities.start(rows);
    recursion.evaluateGradient();
    solution.gap = inequalities.startGap();
    solution.iterations = 0;
    // The residuals are linear in the variables, so a step of length a scales them by 1 - a.
    double residual = Math.max(inequalities.largestResidual(), recursion.dualResidual());
    while (Math.max(residual, solution.gap) > options.tolerance()) {
      if (solution.iterations == options.maxIterations()) {
        return finish(QpStatus.OUT_OF_ITERATIONS);
      }
      double length = iterate();
      if (length < STALLED_STEP && inequalities.largestMultiplier() > DIVERGED_MULTIPLIER) {
        return finish(QpStatus.INFEASIBLE);
      }
      residual *= 1 - length;
    }
    return finish(QpStatus.OPTIMAL);
  }

  /** Takes one step, and returns its length. */
  private double iterate() {
    inequalities.preparePredictor();
    recursion.factor();
    recursion.solve();
    double predictor = inequalities.longestStep(1);
    double shrink = inequalities.gapAfter(predictor) / solution.gap;
    double centring = Math.min(1, shrink * shrink * shrink);
    // A gap far below the tolerance only ruins the conditioning.
    double targetGap = Math.max(centring * solution.gap, options.tolerance() / 10);
    inequalities.prepareCorrector(targetGap, predictor < TRUSTED_PREDICTOR ? predictor : 1);
    recursion.solve();
    double length = FRACTION_TO_BOUNDARY * inequalities.longestStep(1 / FRACTION_TO_BOUNDARY);
    recursion.advance(length);
    solution.gap = inequalities.advance(length);
    recursion.evaluateGradient();
    solution.iterations++;
    return length;
  }

  /** Measures the residuals afresh, since the iteration only predicts them. */
  private QpSolution finish(QpStatus expected) {
    recursion.evaluateInequalities();
    inequalities.completeResiduals();
    solution.primalResidual = inequalities.largestResidual();
    solution.dualResidual = recursion.dualResidual();
    double allowed = ROUNDING_ALLOWANCE * options.tolerance();
    boolean accurate =
        solution.primalResidual <= allowed
            && solution.dualResidual <= allowed * Math.max(1, inequalities.largestMultiplier());
    solution.status = expected == QpStatus.OPTIMAL && !accurate ? QpStatus.INACCURATE : expected;
    return solution;
  }
}
