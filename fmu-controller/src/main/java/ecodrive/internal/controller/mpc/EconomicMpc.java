package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.QpSolver;
import ecodrive.internal.controller.solver.QpStatus;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.solver.StagedQp;
import java.util.Optional;

/**
 * Solves the {@link DrivingProblem} by sequential quadratic programming. This holds the solver's
 * workspace, and nothing that lasts from sample to sample.
 */
public final class EconomicMpc {
  private static final int MAX_ITERATIONS = 3;

  /** After a step that moves the prediction further than this, in m, it is linearised again. */
  private static final double LINEAR_RANGE = 4;

  /** The proportional law closes a speed error in this time, in s, plus the force lag. */
  private static final double SETTLING_TIME = 0.5;

  private final StagedQp qp;
  private final QpSolver solver;

  /**
   * A sample's result.
   *
   * @param command traction plus brake, per mass
   * @param fallback whether the mode's own problem had no usable solution
   */
  public record Solution(double command, boolean fallback, WarmStart warmStart) {}

  public EconomicMpc(int steps, SolverOptions options) {
    qp = new StagedQp(steps + Attempt.HANDOVER_STEPS, HullTerminal.MAX_WEIGHTS);
    solver = new QpSolver(qp, options);
  }

  /**
   * Solves the first of a strategy's attempts that it can. If none, a proportional law needs no
   * solver.
   *
   * @param timeLeft in s from the preview's time to the end of the road, less all reserves
   */
  public Solution solve(
      Preview preview, Guess guess, Strategy strategy, WarmStart warm, double timeLeft) {
    for (Attempt attempt : strategy.attempts(preview, guess, warm, timeLeft)) {
      Optional<Horizon> plan =
          solve(new DrivingProblem(preview, guess, attempt.terminal()), attempt);
      if (plan.isPresent()) {
        return new Solution(
            releasingBrakes(preview, plan.get().command(0)),
            attempt.fallback(),
            new WarmStart(plan, attempt.stopTime()));
      }
    }
    double command =
        Math.max(
            proportional(preview, guess.horizon()),
            preview.gentlestBraking(preview.from().period()));
    return new Solution(releasingBrakes(preview, command), true, WarmStart.NONE);
  }

  private Optional<Horizon> solve(DrivingProblem problem, Attempt attempt) {
    Horizon around = attempt.around();
    for (int iteration = 1; ; iteration++) {
      problem.fill(qp, around);
      QpSolution solution = solver.solve();
      if (solution.status() != QpStatus.OPTIMAL) {
        return Optional.empty();
      }
      Horizon better = around.plus(solution);
      if (better.distanceFrom(around) < LINEAR_RANGE || iteration == MAX_ITERATIONS) {
        return attempt.terminal().contains(around, solution)
            ? Optional.of(better)
            : Optional.empty();
      }
      around = better;
    }
  }

  /** Aims at the reference speed a little ahead. */
  private static double proportional(Preview preview, Horizon reference) {
    double wanted = (SETTLING_TIME + preview.from().timeConstant()) / reference.step();
    int ahead = (int) Math.min(reference.steps(), Math.ceil(wanted));
    double change = reference.state(ahead).speed() - preview.state().speed();
    return preview.resistance() + change / (ahead * reference.step());
  }

  /** When moving off, makes up for the brake force that the smooth state left out. */
  private static double releasingBrakes(Preview preview, double command) {
    if (!preview.state().stands() || command <= preview.load()) {
      return command;
    }
    ForceLag lag = ForceLag.over(preview.step(), preview.from().timeConstant());
    return lag.commandBetween(
        preview.state().force(), lag.forceAfter(preview.smoothState().force(), command));
  }
}
