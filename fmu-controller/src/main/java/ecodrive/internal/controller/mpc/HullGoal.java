package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.solver.StagedQp.STATES;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.TripPlanner;
import ecodrive.internal.controller.planning.Waypoint;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.TerminalStage;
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
 * <p>over the states one step before and after the predicted end on each of a few trajectories,
 * with their costs to go J and times to go T. The first weight is one less the others.
 */
final class HullGoal implements Goal {
  static final int MAX_WEIGHTS = 2 * SafeSet.MAX_NEAR - 1;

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

  private final List<Profile> profiles;
  private final double timeLeftAtEnd;
  private final Waypoint[] vertices;
  private final double[] row;
  private double timeToStop;

  HullGoal(List<Profile> profiles, double timeLeftAtEnd) {
    this.profiles = profiles;
    this.timeLeftAtEnd = timeLeftAtEnd;
    vertices = new Waypoint[2 * profiles.size()];
    row = new double[STATES + vertices.length - 1];
  }

  /** After a solve that met the goal, the time in s from its end to the leg's stop. */
  double timeToStop() {
    return timeToStop;
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon guess) {
    State end = guess.end();
    for (int i = 0; i < profiles.size(); i++) {
      double timeToGo = profiles.get(i).at(end.position()).timeToGo();
      vertices[2 * i] = profiles.get(i).withTimeToGo(timeToGo + guess.step);
      vertices[2 * i + 1] = profiles.get(i).withTimeToGo(timeToGo - guess.step);
    }
    terminal.reset(vertices.length - 1);
    match(terminal, State.POSITION, end.position(), Waypoint::position, POSITION_WEIGHT);
    match(terminal, State.SPEED, end.speed(), Waypoint::speed, SPEED_WEIGHT);
    match(terminal, State.FORCE, end.force(), Waypoint::force, FORCE_WEIGHT);
    differences(vertex -> vertex.costToGo() + TripPlanner.LEAST_PRICE * vertex.timeToGo());
    for (int i = STATES; i < row.length; i++) {
      terminal.addCost(i, row[i], RIDGE);
      terminal.addRow(i, -1, 0, 0);
    }
    differences(Waypoint::timeToGo);
    terminal.addRow(row, timeLeftAtEnd - vertices[0].timeToGo(), 1 / LATENESS_WEIGHT);
    Arrays.fill(row, STATES, row.length, 1);
    terminal.addRow(row, 1, 0);
    double retreat = MOST_RETREAT * guess.step * Math.max(0, end.speed());
    terminal.addRow(State.POSITION, -1, retreat, 1 / POSITION_WEIGHT);
  }

  /** Pulls one entry of the last state to the hull's. */
  private void match(
      TerminalStage terminal,
      int entry,
      double guess,
      ToDoubleFunction<Waypoint> value,
      double weight) {
    differences(value);
    row[entry] = -1;
    terminal.addCost(row, weight * (value.applyAsDouble(vertices[0]) - guess), weight);
  }

  /** Fills the row with each vertex's value less the first one's. */
  private void differences(ToDoubleFunction<Waypoint> value) {
    Arrays.fill(row, 0);
    double first = value.applyAsDouble(vertices[0]);
    for (int i = 1; i < vertices.length; i++) {
      row[STATES + i - 1] = value.applyAsDouble(vertices[i]) - first;
    }
  }

  @Override
  public boolean isMet(Horizon solved, QpSolution solution) {
    double position = 0;
    double speed = 0;
    double timeToGo = 0;
    double unassigned = 1;
    timeToStop = 0;
    for (int i = vertices.length - 1; i >= 0; i--) {
      double weight = i == 0 ? unassigned : solution.extra(i - 1);
      unassigned -= weight;
      position += weight * vertices[i].position();
      speed += weight * vertices[i].speed();
      timeToGo += weight * vertices[i].timeToGo();
      timeToStop += weight * (vertices[i].timeToGo() - profiles.get(i / 2).timeAfter());
    }
    return Math.abs(solved.end().position() - position) < POSITION_TOLERANCE
        && Math.abs(solved.end().speed() - speed) < SPEED_TOLERANCE
        && timeToGo < timeLeftAtEnd + LATENESS_TOLERANCE;
  }
}
