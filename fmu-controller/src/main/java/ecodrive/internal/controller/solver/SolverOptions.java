package ecodrive.internal.controller.solver;

/**
 * When the solver stops. There is no time limit, so that no result depends on the clock.
 *
 * @param tolerance on the mean complementarity gap and the residuals, for data of order one
 */
public record SolverOptions(int maxIterations, double tolerance) {
  public static final SolverOptions DEFAULT = new SolverOptions(60, 1e-6);
}
