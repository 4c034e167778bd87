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
 * The one problem of every mode: the least energy and discomfort over the horizon, within the
 * limits and behind the traffic, up to a terminal set. It is solved by sequential quadratic
 * programming. This holds the solver's workspace, and nothing that lasts from sample to sample.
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
    qp = new StagedQp(steps + ModeProblems.HANDOVER_STEPS, HullTerminal.MAX_WEIGHTS);
    solver = new QpSolver(qp, options);
  }

  /** Solves the first problem that it can. If none, a proportional law needs no solver. */
  public Solution solve(ModeProblems problems, WarmStart warm) {
    Preview preview = problems.preview();
    for (Problem problem : problems.inOrder(warm)) {
      Optional<Horizon> plan =
          solve(new Linearisation(preview, problems.reference(), problem.terminal()), problem);
      if (plan.isPresent()) {
        return new Solution(
            releasingBrakes(preview, plan.get().command(0)),
            problem.fallback(),
            new WarmStart(plan, problem.stopTime()));
      }
    }
    return new Solution(
        releasingBrakes(preview, proportional(preview, problems.reference().horizon())),
        true,
        WarmStart.NONE);
  }

  private Optional<Horizon> solve(Linearisation linearisation, Problem problem) {
    Horizon guess = problem.guess();
    for (int iteration = 1; ; iteration++) {
      linearisation.fill(qp, guess);
      QpSolution solution = solver.solve();
      if (solution.status() != QpStatus.OPTIMAL) {
        return Optional.empty();
      }
      Horizon better = guess.plus(solution);
      if (better.distanceFrom(guess) < LINEAR_RANGE || iteration == MAX_ITERATIONS) {
        return problem.terminal().contains(guess, solution)
            ? Optional.of(better)
            : Optional.empty();
      }
      guess = better;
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
