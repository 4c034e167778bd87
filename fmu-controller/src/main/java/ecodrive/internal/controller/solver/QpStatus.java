package ecodrive.internal.controller.solver;

/** How a solve ended. */
public enum QpStatus {
  /** The measured residuals of the optimality conditions are within the tolerance. */
  OPTIMAL,
  /** The iteration ended, but rounding or a value that is not finite left larger residuals. */
  INACCURATE,
  /** The multipliers diverged: the hard constraints cannot all hold. */
  INFEASIBLE,
  OUT_OF_ITERATIONS
}
