package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.identification.Polynomial;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.Waypoint;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.TerminalStage;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The paper's relaxation, with fits to a stored trip over the look-ahead window:
 *
 * <pre>
 * v(N) and F(N) quadratic in s(N),   cost cubic in s(N),   s(N) ≥ that trip's position then
 * </pre>
 *
 * <p>The prediction uses a quadratic fit of the learned grade over the same window.
 */
final class PolynomialTerminal implements TerminalSet {
  private static final int POINTS = 32;

  /** Per m² behind the stored trip. Any stiffer, and it would fight a speed limit that binds. */
  private static final double PROGRESS_WEIGHT = 5;

  private final Polynomial speed;
  private final Polynomial force;
  private final Polynomial costToGo;
  private final RoadLoad fittedRoad;
  private final double leastPosition;

  /** Fits over the window between two positions. */
  PolynomialTerminal(Plan trip, RoadLoad road, double from, double to, double leastPosition) {
    this.leastPosition = leastPosition;
    double first = trip.at(from).timeToGo();
    double last = trip.at(to).timeToGo();
    Waypoint[] points = new Waypoint[POINTS];
    Arrays.setAll(points, i -> trip.withTimeToGo(Numbers.between(first, last, i / (POINTS - 1.0))));
    double[] positions = column(points, Waypoint::position);
    speed = Polynomial.fit(positions, column(points, Waypoint::speed), 2);
    force = Polynomial.fit(positions, column(points, Waypoint::force), 2);
    costToGo = Polynomial.fit(positions, column(points, Waypoint::costToGo), 3);
    double half = (to - from) / POINTS / 2;
    double[] loads = column(points, at -> road.mean(at.position() - half, at.position() + half));
    fittedRoad = new FittedRoad(Polynomial.fit(positions, loads, 2));
  }

  private record FittedRoad(Polynomial load) implements RoadLoad {
    @Override
    public double at(double position) {
      return load.at(position);
    }

    @Override
    public double work(double position) {
      return load.integral(position);
    }
  }

  private static double[] column(Waypoint[] points, ToDoubleFunction<Waypoint> value) {
    double[] column = new double[points.length];
    Arrays.setAll(column, i -> value.applyAsDouble(points[i]));
    return column;
  }

  @Override
  public RoadLoad road(RoadLoad learned) {
    return fittedRoad;
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon around) {
    State end = around.end();
    double at = end.position();
    terminal.addCost(
        new double[] {-speed.derivative(1, at), 1, 0},
        SPEED_WEIGHT * (end.speed() - speed.at(at)),
        SPEED_WEIGHT);
    terminal.addCost(
        new double[] {-force.derivative(1, at), 0, 1},
        FORCE_WEIGHT * (end.force() - force.at(at)),
        FORCE_WEIGHT);
    terminal.addCost(
        State.POSITION, costToGo.derivative(1, at), Math.max(0, costToGo.derivative(2, at)));
    terminal.addRow(State.POSITION, -1, at - leastPosition, 1 / PROGRESS_WEIGHT);
  }

  @Override
  public boolean contains(Horizon around, QpSolution solution) {
    State end = around.plus(solution).end();
    return end.position() > leastPosition - POSITION_TOLERANCE
        && Math.abs(end.speed() - speed.at(end.position())) < SPEED_TOLERANCE;
  }
}
