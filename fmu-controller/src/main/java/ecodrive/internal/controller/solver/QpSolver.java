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
  private double residual;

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
    begin();
    boolean more = true;
    while (more) {
      more = advance();
    }
    return solution;
  }

  /** Begins a solve that the caller takes an iteration at a time. */
  public void begin() {
    int rows = recursion.start();
    recursion.evaluateInequalities();
    inequalities.start(rows);
    recursion.evaluateGradient();
    solution.gap = inequalities.startGap();
    solution.iterations = 0;
    residual = Math.max(inequalities.largestResidual(), recursion.dualResidual());
  }

  /**
   * Takes the next iteration of a solve that has begun, and returns whether there is more to do.
   */
  public boolean advance() {
    if (!(Math.max(residual, solution.gap) > options.tolerance())) {
      finish(QpStatus.OPTIMAL);
      return false;
    }
    if (solution.iterations == options.maxIterations()) {
      finish(QpStatus.OUT_OF_ITERATIONS);
      return false;
    }
    double length = iterate();
    if (length < STALLED_STEP && inequalities.largestMultiplier() > DIVERGED_MULTIPLIER) {
      finish(QpStatus.INFEASIBLE);
      return false;
    }
    // The residuals are linear in the variables, so a step of length a scales them by 1 - a.
    residual *= 1 - length;
    return true;
  }

  /** The answer, once {@link #advance} has no more to do. */
  public QpSolution solution() {
    return solution;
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
  private void finish(QpStatus expected) {
    recursion.evaluateInequalities();
    inequalities.completeResiduals();
    solution.primalResidual = inequalities.largestResidual();
    solution.dualResidual = recursion.dualResidual();
    double allowed = ROUNDING_ALLOWANCE * options.tolerance();
    boolean accurate =
        solution.primalResidual <= allowed
            && solution.dualResidual <= allowed * Math.max(1, inequalities.largestMultiplier());
    solution.status = expected == QpStatus.OPTIMAL && !accurate ? QpStatus.INACCURATE : expected;
  }
}
