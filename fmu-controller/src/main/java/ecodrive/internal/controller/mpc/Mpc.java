package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.QpSolver;
import ecodrive.internal.controller.solver.QpStatus;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.solver.StagedQp;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Sequential quadratic programming from the shifted last plan. One iteration a sample is the rule,
 * since each stage has been improved at every sample since it came into view.
 */
final class Mpc {
  private static final int MAX_ITERATIONS = 3;

  /** After a step that moves the prediction further than this, in m, it is linearised again. */
  private static final double LINEAR_RANGE = 4;

  private final StagedQp qp;
  private final QpSolver solver;
  private final Linearisation linearisation = new Linearisation();
  private Horizon plan;
  private Horizon trial;

  enum Outcome {
    SOLVED,
    /** The terminal set is out of reach. */
    MISSED,
    /** The solver gave no answer that can be trusted. */
    FAILED
  }

  Mpc(int maxSteps, SolverOptions options) {
    qp = new StagedQp(maxSteps, HullGoal.MAX_WEIGHTS);
    solver = new QpSolver(qp, options);
    plan = new Horizon(maxSteps);
    trial = new Horizon(maxSteps);
  }

  /** Whether the last plan is recent enough to go on from. */
  boolean hasPlan(Situation situation) {
    return plan.steps > 0 && situation.time() - plan.startTime < 2.5 * situation.step();
  }

  /** Drops the last plan, after something else has steered. */
  void forget() {
    plan.steps = 0;
  }

  /** The starting point of the next solve: the shifted last plan, or else the reference. */
  Horizon guess(Situation situation, Reference reference, int steps, double step) {
    trial.resample(hasPlan(situation) ? plan : reference.horizon, situation.time(), steps, step);
    trial.setState(0, situation.start());
    return trial;
  }

  /** Improves the latest {@link #guess}, and keeps it as the plan only if it passes the checks. */
  Outcome solve(Situation situation, Goal goal) {
    for (int iteration = 1; ; iteration++) {
      linearisation.fill(qp, situation, goal, trial);
      QpSolution solution = solver.solve();
      if (solution.status() != QpStatus.OPTIMAL) {
        return Outcome.FAILED;
      }
      double moved = trial.add(solution);
      if (moved < LINEAR_RANGE || iteration == MAX_ITERATIONS) {
        return goal.isMet(trial, solution) ? accept() : Outcome.MISSED;
      }
    }
  }

  private Outcome accept() {
    Horizon accepted = trial;
    trial = plan;
    plan = accepted;
    return Outcome.SOLVED;
  }

  /** The last plan's command for this time, per mass. */
  double command(double time) {
    long stage = Math.round((time - plan.startTime) / plan.step);
    return plan.commands[(int) Math.max(0, Math.min(plan.steps - 1, stage))];
  }

  void save(DataOutput out) throws IOException {
    plan.save(out);
  }

  void restore(DataInput in) throws IOException {
    plan.restore(in);
  }
}
