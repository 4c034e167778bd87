package ecodrive.internal.controller.planning;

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
  private final List<LegProblem> problems;
  private final StagedQp qp;
  private final QpSolver solver;

  TripOptimiser(Course course) {
    this.course = course;
    problems = course.legs().stream().map(leg -> new LegProblem(course, leg)).toList();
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

  Plan solve(double price) {
    return solve(price, problems.stream().map(LegProblem::firstGuess).toList(), FINE);
  }

  Plan solve(double price, List<double[]> guess, double precision) {
    List<double[]> energies = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      Leg leg = course.legs().get(i);
      double leastGain = precision * (1 + price / 10) * (leg.end() - leg.start());
      energies.add(improve(problems.get(i), guess.get(i), price, leastGain));
    }
    return new Plan(
        price, energies, Trajectory.of(course, energies, SpeedProfiles.COMFORTABLE_ACCELERATION));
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
      double toBeat = problem.overdrawsPower(energies) ? Double.POSITIVE_INFINITY : cost;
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
