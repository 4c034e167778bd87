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

  TripOptimiser(Course course, double setSpeed) {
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
    return plan(price, problems.stream().map(problem -> problem.band().flatOut()).toList());
  }

  /** A start near the best of the many local optima of a problem that is not convex. */
  Plan search(DynamicProgram program, double price) {
    return plan(price, problems.stream().map(problem -> program.solve(problem, price)).toList());
  }

  /** The local optimum at a price that is reached from another plan. */
  Plan refine(Plan guess, double price, double precision) {
    List<double[]> energies = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      Leg leg = course.legs().get(i);
      double leastGain = precision * (1 + price / 10) * (leg.end() - leg.start());
      energies.add(improve(problems.get(i), guess.energies().get(i), price, leastGain));
    }
    return plan(price, energies);
  }

  private Plan plan(double price, List<double[]> energies) {
    return new Plan(
        price,
        energies,
        Trajectory.of(course, energies, SpeedProfiles.COMFORTABLE_ACCELERATION, setSpeed));
  }

  private double[] improve(LegProblem problem, double[] guess, double price, double leastGain) {
    double[] energies = guess;
    double cost = problem.cost(energies, price);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      problem.linearise(qp, energies, price);
      QpSolution step = solver.solve();
      if (step.status() == QpStatus.INFEASIBLE || !(step.primalResidual() < 1e-3)) {
        break;
      }
      double toBeat = problem.isFeasible(energies) ? cost : Double.POSITIVE_INFINITY;
      for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
        double[] trial = moved(energies, step, Math.scalb(1.0, -halvings));
        double trialCost = problem.cost(trial, price);
        if (trialCost < toBeat) {
          energies = trial;
          cost = trialCost;
          break;
        }
      }
      if (toBeat - cost < leastGain) {
        break;
      }
    }
    return energies;
  }

  private static double[] moved(double[] energies, QpSolution step, double length) {
    double[] moved = new double[energies.length];
    for (int i = 1; i + 1 < moved.length; i++) {
      moved[i] = energies[i] + length * step.state(i, 0);
    }
    return moved;
  }
}
