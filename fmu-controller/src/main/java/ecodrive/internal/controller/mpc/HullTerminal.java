package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.solver.StagedQp.STATES;

import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.TripPlanner;
import ecodrive.internal.controller.planning.Waypoint;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.TerminalStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The time-sampled safe set and Q-function, as a local convex hull:
 *
 * <pre>
 * x(N) = sum w x,   cost = sum w J,   sum w T ≤ time left at N,   w ≥ 0,   sum w = 1
 * </pre>
 *
 * <p>over the states one step before and after the predicted end on each of a few stored trips,
 * with their costs to go J and times to go T. The first weight is one less the others.
 */
final class HullTerminal implements TerminalSet {
  static final int MAX_WEIGHTS = 2 * LearnedModel.MAX_SAFE_TRIPS - 1;

  /** Per s² of lateness. */
  private static final double LATENESS_WEIGHT = 400;

  private static final double LATENESS_TOLERANCE = 1;

  /**
   * How far the end may fall back from its guess, in steps. With a whole step it could stand still,
   * and put off for ever a stretch of the set that is a little out of reach.
   */
  private static final double MOST_RETREAT = 0.3;

  /** Makes the weights unique where vertices are collinear. */
  private static final double RIDGE = 1e-4;

  private final List<Plan> trips;
  private final double timeLeftAtEnd;

  HullTerminal(List<Plan> trips, double timeLeftAtEnd) {
    this.trips = trips;
    this.timeLeftAtEnd = timeLeftAtEnd;
  }

  private List<Waypoint> vertices(Horizon around) {
    List<Waypoint> vertices = new ArrayList<>();
    for (Plan trip : trips) {
      double timeToGo = trip.at(around.end().position()).timeToGo();
      vertices.add(trip.withTimeToGo(timeToGo + around.step()));
      vertices.add(trip.withTimeToGo(timeToGo - around.step()));
    }
    return vertices;
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon around) {
    State end = around.end();
    List<Waypoint> vertices = vertices(around);
    Waypoint first = vertices.get(0);
    terminal.reset(vertices.size() - 1);
    match(
        terminal,
        State.POSITION,
        differences(vertices, Waypoint::position),
        first.position() - end.position(),
        POSITION_WEIGHT);
    match(
        terminal,
        State.SPEED,
        differences(vertices, Waypoint::speed),
        first.speed() - end.speed(),
        SPEED_WEIGHT);
    match(
        terminal,
        State.FORCE,
        differences(vertices, Waypoint::force),
        first.force() - end.force(),
        FORCE_WEIGHT);

    double[] row =
        differences(vertices, at -> at.costToGo() + TripPlanner.LEAST_PRICE * at.timeToGo());
    for (int i = STATES; i < row.length; i++) {
      terminal.addCost(i, row[i], RIDGE);
      terminal.addRow(i, -1, 0, 0);
    }
    Arrays.fill(row, STATES, row.length, 1);
    terminal.addRow(row, 1, 0);
    terminal.addRow(
        differences(vertices, Waypoint::timeToGo),
        timeLeftAtEnd - first.timeToGo(),
        1 / LATENESS_WEIGHT);
    double retreat = MOST_RETREAT * around.step() * Math.max(0, end.speed());
    terminal.addRow(State.POSITION, -1, retreat, 1 / POSITION_WEIGHT);
  }

  /** Pulls one entry of the last state to the hull's, from which the first vertex is this far. */
  private static void match(
      TerminalStage terminal, int entry, double[] row, double offset, double weight) {
    row[entry] = -1;
    terminal.addCost(row, weight * offset, weight);
  }

  /** A row with each vertex's value less the first one's. */
  private static double[] differences(List<Waypoint> vertices, ToDoubleFunction<Waypoint> value) {
    double[] row = new double[STATES + vertices.size() - 1];
    for (int i = 1; i < vertices.size(); i++) {
      row[STATES + i - 1] =
          value.applyAsDouble(vertices.get(i)) - value.applyAsDouble(vertices.get(0));
    }
    return row;
  }

  @Override
  public boolean contains(Horizon around, QpSolution solution) {
    List<Waypoint> vertices = vertices(around);
    State end = around.plus(solution).end();
    return Math.abs(end.position() - blend(vertices, Waypoint::position, solution))
            < POSITION_TOLERANCE
        && Math.abs(end.speed() - blend(vertices, Waypoint::speed, solution)) < SPEED_TOLERANCE
        && blend(vertices, Waypoint::timeToGo, solution) < timeLeftAtEnd + LATENESS_TOLERANCE;
  }

  private static double blend(
      List<Waypoint> vertices, ToDoubleFunction<Waypoint> value, QpSolution solution) {
    double[] row = differences(vertices, value);
    double sum = value.applyAsDouble(vertices.get(0));
    for (int i = STATES; i < row.length; i++) {
      sum += solution.extra(i - STATES) * row[i];
    }
    return sum;
  }
}
