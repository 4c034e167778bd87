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
   */
  record Optimum(double price, List<Iterate> legs, Plan plan) {}

  /** A feasible start for {@link #refine}, which is enough where the powertrain has one mode. */
  Optimum flatOut(double price) {
    return optimum(
        price, i -> Iterate.of(course, course.legs().get(i), problems.get(i).band().flatOut()));
  }

  /** A start near the best of the many local optima that a choice of modes brings. */
  Optimum search(DynamicProgram program, double price) {
    return optimum(price, leg -> program.solve(problems.get(leg), price, work));
  }

  /** The local optimum at a price that is reached from another. */
  Optimum refine(Optimum guess, double price, double precision) {
    return optimum(
        price,
        i -> {
          Leg leg = course.legs().get(i);
          double leastGain = precision * (1 + price / 10) * (leg.end() - leg.start());
          return improve(problems.get(i), guess.legs().get(i), price, leastGain);
        });
  }

  private Optimum optimum(double price, IntFunction<Iterate> byLeg) {
    return work.step(
        course.cells(),
        () -> {
          List<Iterate> legs = new ArrayList<>();
          for (int i = 0; i < problems.size(); i++) {
            int leg = i;
            legs.add(work.step(0, () -> byLeg.apply(leg)));
          }
          double top = SpeedBand.top(course, setSpeed);
          return new Optimum(
              price,
              legs,
              Iterate.plan(course, legs, setSpeed, top, SpeedProfiles.COMFORTABLE_ACCELERATION));
        });
  }

  /** An iterate with its cost, and whether the step to it gained too little to take another. */
  private record Step(Iterate iterate, double cost, boolean last) {}

  private Iterate improve(LegProblem problem, Iterate guess, double price, double leastGain) {
    Step step =
        work.step(problem.leg().cells(), () -> new Step(guess, problem.cost(guess, price), false));
    for (int iteration = 0; iteration < MAX_ITERATIONS && !step.last(); iteration++) {
      Step from = step;
      step = work.step(problem.leg().cells(), () -> next(problem, from, price, leastGain));
    }
    return Iterate.of(course, problem.leg(), step.iterate().energies());
  }

  private Step next(LegProblem problem, Step from, double price, double leastGain) {
    int cells = problem.leg().cells();
    work.act(cells, () -> problem.linearise(qp, from.iterate(), price));
    work.act(cells, solver::begin);
    boolean more = true;
    while (more) {
      more = work.step(cells, solver::advance);
    }
    QpSolution step = solver.solution();
    if (step.status() != QpStatus.INFEASIBLE && step.primalResidual() < 1e-3) {
      double toBeat =
          problem.isFeasible(from.iterate().energies()) ? from.cost() : Double.POSITIVE_INFINITY;
      for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
        Iterate trial = moved(from.iterate(), step, Math.scalb(1.0, -halvings));
        double cost = problem.cost(trial, price);
        if (cost < toBeat) {
          return new Step(trial, cost, toBeat - cost < leastGain);
        }
      }
    }
    return new Step(from.iterate(), from.cost(), true);
  }

  private static Iterate moved(Iterate from, QpSolution step, double length) {
    double[] moved = from.energies().clone();
    for (int i = 1; i + 1 < moved.length; i++) {
      moved[i] += length * step.state(i, 0);
    }
    return new Iterate(moved, from.modes());
  }
}
