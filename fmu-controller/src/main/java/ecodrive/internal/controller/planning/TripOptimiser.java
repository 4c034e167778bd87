package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.QpSolver;
import ecodrive.internal.controller.solver.QpStatus;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.solver.StagedQp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Sequential quadratic programming on each leg of a course. Every iterate can be driven and costs
 * less than the one before, so a failed QP only ends the search early.
 */
final class TripOptimiser {
  private static final int MAX_ITERATIONS = 30;
  private static final int MAX_HALVINGS = 6;

  /** A search ends when a step saves less than this, in J/kg per metre. */
  static final double FINE = 2e-6;

  static final double ROUGH = 1e-4;

  private static final SolverOptions OPTIONS = new SolverOptions(80, 1e-5);

  private final Course course;
  private final double setSpeed;
  private final List<LegProblem> problems;
  private final StagedQp qp;
  private final QpSolver solver;
  private final Instalments work;

  TripOptimiser(Course course, double setSpeed, Instalments work) {
    this.work = work;
    this.setSpeed = setSpeed;
    this.course = course;
    problems = course.legs().stream().map(leg -> new LegProblem(course, leg, setSpeed)).toList();
    qp = new StagedQp(course.legs().stream().mapToInt(Leg::cells).max().orElse(1), 0);
    solver = new QpSolver(qp, OPTIONS);
  }

  /**
   * An optimum.
   *
   * @param price of time, in J/kg per s
   * @param energies at the nodes of each leg
   */
  record Plan(double price, List<double[]> energies, Trajectory trajectory) {}

  /** A feasible start for {@link #refine}, which is all that a convex problem needs. */
  Plan flatOut(double price) {
    return plan(price, leg -> problems.get(leg).band().flatOut());
  }

  /** A start near the best of the many local optima of a problem that is not convex. */
  Plan search(DynamicProgram program, double price) {
    return plan(price, leg -> program.solve(problems.get(leg), price, work));
  }

  /** The local optimum at a price that is reached from another plan. */
  Plan refine(Plan guess, double price, double precision) {
    return plan(
        price,
        i -> {
          Leg leg = course.legs().get(i);
          double leastGain = precision * (1 + price / 10) * (leg.end() - leg.start());
          return improve(problems.get(i), guess.energies().get(i), price, leastGain);
        });
  }

  private Plan plan(double price, IntFunction<double[]> byLeg) {
    return work.step(
        course.cells(),
        () -> {
          List<double[]> energies = new ArrayList<>();
          for (int i = 0; i < problems.size(); i++) {
            int leg = i;
            energies.add(work.step(0, () -> byLeg.apply(leg)));
          }
          return new Plan(
              price,
              energies,
              Trajectory.of(course, energies, SpeedProfiles.COMFORTABLE_ACCELERATION, setSpeed));
        });
  }

  /** Energies with their cost, and whether the step to them gained too little to take another. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Iterate(double[] energies, double cost, boolean last) {}

  private double[] improve(LegProblem problem, double[] guess, double price, double leastGain) {
    Iterate iterate =
        work.step(
            problem.leg().cells(), () -> new Iterate(guess, problem.cost(guess, price), false));
    for (int iteration = 0; iteration < MAX_ITERATIONS && !iterate.last(); iteration++) {
      Iterate from = iterate;
      iterate = work.step(problem.leg().cells(), () -> next(problem, from, price, leastGain));
    }
    return iterate.energies();
  }

  private Iterate next(LegProblem problem, Iterate from, double price, double leastGain) {
    int cells = problem.leg().cells();
    work.act(cells, () -> problem.linearise(qp, from.energies(), price));
    work.act(cells, solver::begin);
    boolean more = true;
    while (more) {
      more = work.step(cells, solver::advance);
    }
    QpSolution step = solver.solution();
    if (step.status() != QpStatus.INFEASIBLE && step.primalResidual() < 1e-3) {
      double toBeat = problem.isFeasible(from.energies()) ? from.cost() : Double.POSITIVE_INFINITY;
      for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
        double[] trial = moved(from.energies(), step, Math.scalb(1.0, -halvings));
        double cost = problem.cost(trial, price);
        if (cost < toBeat) {
          return new Iterate(trial, cost, toBeat - cost < leastGain);
        }
      }
    }
    return new Iterate(from.energies(), from.cost(), true);
  }

  private static double[] moved(double[] energies, QpSolution step, double length) {
    double[] moved = energies.clone();
    for (int i = 1; i + 1 < moved.length; i++) {
      moved[i] = energies[i] + length * step.state(i, 0);
    }
    return moved;
  }
}
