package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMap.Point;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns a fit into a map that no planner can exploit: more force never costs less, braking never
 * gives back more than its own work or than the same traction takes, and little is expected of
 * harder braking than was measured.
 */
final class Tabulation {
  /** The {@link Scales#levelOf levels} between two points of a row. */
  private static final double SPACING = 3;

  /** Braking is trusted to this multiple of the hardest that was measured. */
  private static final double REACH = 1.25;

  /** The least share of a usual Willans slope that more traction costs. */
  private static final double LEAST_SLOPE = 0.1;

  private final PowertrainFit fit;
  private final Scales scales;

  private Tabulation(PowertrainFit fit) {
    this.fit = fit;
    scales = fit.scales();
  }

  /** The map with a row for each whole m/s up to a top speed, that ends at the greatest force. */
  static EnergyMap of(PowertrainFit fit, int topSpeed, DoubleUnaryOperator maxForce) {
    Tabulation tabulation = new Tabulation(fit);
    List<Point> points = new ArrayList<>();
    for (int speed = 0; speed <= topSpeed; speed++) {
      double rolling = tabulation.rolling(speed);
      tabulation.addBraking(points, speed, rolling);
      tabulation.addTraction(points, speed, rolling, maxForce.applyAsDouble(speed));
    }
    return new EnergyMap(fit.scales().source(), points);
  }

  private double rolling(double speed) {
    return Math.max(0, fit.whileRunning(speed, 0));
  }

  private void addTraction(List<Point> points, double speed, double rolling, double most) {
    double leastSlope = LEAST_SLOPE * scales.rate() / scales.force() * speed / Scales.SPEED;
    Point last = new Point(speed, 0, rolling);
    points.add(last);
    for (double level = SPACING; last.force() < most; level += SPACING) {
      double force = Math.min(most, scales.forceAt(level));
      double least = last.rate() + leastSlope * (force - last.force());
      last = new Point(speed, force, Math.max(least, fit.whileRunning(speed, force)));
      points.add(last);
    }
  }

  private void addBraking(List<Point> points, double speed, double rolling) {
    double edge = fit.cutOff().forceAt(speed);
    boolean cuts = Double.isFinite(edge);
    double trusted =
        Math.max(REACH * fit.reached().forceAt(speed), fit.running().limit().forceAt(speed));
    // The cut-off's edge is known to a level, over which the rate falls to nothing.
    double end = cuts ? scales.forceAt(Math.min(0, scales.levelOf(edge) + 0.5)) : trusted;
    Point last = new Point(speed, 0, rolling);
    for (double level = -SPACING; last.force() > end; level -= SPACING) {
      double force = Math.max(end, scales.forceAt(level));
      double rate = fit.whileRunning(speed, Math.max(trusted, force));
      double mirrored = 2 * rolling - fit.whileRunning(speed, -force);
      double least = scales.isElectric() ? Math.max(mirrored, rolling + force * speed) : mirrored;
      last = new Point(speed, force, Math.min(last.rate(), Math.max(least, rate)));
      points.add(last);
    }
    if (cuts) {
      points.add(new Point(speed, scales.forceAt(scales.levelOf(edge) - 0.5), 0));
    }
  }

  /** The cut-off of the same map, at the edge that was fitted. */
  static CutOff cutOff(PowertrainFit fit, Vehicle vehicle) {
    return CutOff.inside(speed -> cutOffAt(fit, speed), vehicle);
  }

  /** The force below which both rows around a speed burn nothing; else minus infinity. */
  private static double cutOffAt(PowertrainFit fit, double speed) {
    double edge =
        Math.min(fit.cutOff().forceAt(Math.floor(speed)), fit.cutOff().forceAt(Math.ceil(speed)));
    return Double.isFinite(edge) ? fit.scales().forceAt(fit.scales().levelOf(edge) - 0.5) : edge;
  }
}
