package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An engine's fuel cut-off: by speed in m/s, the wheel force in N below which it burns nothing, and
 * above which the rate jumps. The edge is smooth, and kept a little inside the cut-off.
 */
public final class CutOff {
  /** The jump is over this far above the edge, in N for each kg of the vehicle. */
  public static final double WIDTH = 0.08;

  public static final CutOff NONE = new CutOff(new double[0]);

  /** The number of speeds at which an edge is kept. */
  public static final int SPEEDS = 241;

  private static final double SPEED_STEP = 0.25;

  /** Kept from the true edge, in N/kg, for the error of the force and of the map. */
  private static final double CLEARANCE = 0.008;

  /** A rise this many times as steep as that under traction is a jump. */
  private static final double JUMP = 2.2;

  /** A rate counts as the least within this share of what a light pull adds at a usual speed. */
  private static final double NEGLIGIBLE = 0.004;

  private static final double USUAL_SPEED = 15;

  /** The edge is smoothed over this many speeds to either side. */
  private static final int SMOOTHING = 6;

  /** Minus infinity where the fuel is not cut off. */
  private final double[] edges;

  private CutOff(double[] edges) {
    this.edges = edges;
  }

  /** The one that gave these {@link #edges}. */
  public static CutOff of(List<Double> edges) {
    return new CutOff(edges.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The one that a vehicle's declared map shows by a jump in its rate. */
  static CutOff in(EnergyMap map, Vehicle vehicle) {
    return inside(speed -> jumpAt(speed, map, vehicle), vehicle);
  }

  /** The one that keeps inside a rough edge, which is minus infinity where there is none. */
  public static CutOff inside(DoubleUnaryOperator rough, Vehicle vehicle) {
    double[] found = new double[SPEEDS];
    Arrays.setAll(found, i -> rough.applyAsDouble(i * SPEED_STEP));
    if (Arrays.stream(found).noneMatch(Double::isFinite)) {
      return NONE;
    }
    // A grid makes a staircase of the edge. The smooth curve is lowered to clear its corners.
    double[] excess = new double[SPEEDS];
    Arrays.setAll(excess, i -> near(found, found, i).average().orElse(0) - found[i]);
    double[] cleared = new double[SPEEDS];
    Arrays.setAll(cleared, i -> found[i] - near(excess, found, i).max().orElse(0));
    double[] edges = new double[SPEEDS];
    Arrays.setAll(
        edges,
        i -> near(cleared, found, i).average().orElse(found[i]) - CLEARANCE * vehicle.mass());
    return new CutOff(edges);
  }

  private static double jumpAt(double speed, EnergyMap map, Vehicle vehicle) {
    double width = WIDTH * vehicle.mass();
    double negligible = NEGLIGIBLE * lightPull(USUAL_SPEED, map, width);
    double least = map.rate(speed, vehicle.minForce());
    double edge = vehicle.minForce();
    double above = width;
    while (above - edge > width / 200) {
      double middle = (edge + above) / 2;
      if (map.rate(speed, middle) < least + negligible) {
        edge = middle;
      } else {
        above = middle;
      }
    }
    double jump = map.rate(speed, edge + width / 2) - least;
    boolean jumps = jump > JUMP * lightPull(speed, map, width) / 8 + 2 * negligible;
    return jumps ? edge : Double.NEGATIVE_INFINITY;
  }

  /** What four widths of traction add to the rate. */
  private static double lightPull(double speed, EnergyMap map, double width) {
    return map.rate(speed, 5 * width) - map.rate(speed, width);
  }

  /** The values at the speeds around one that have an edge; none if that one has none. */
  private static DoubleStream near(double[] values, double[] found, int index) {
    return IntStream.rangeClosed(
            Math.max(0, index - SMOOTHING), Math.min(SPEEDS - 1, index + SMOOTHING))
        .filter(i -> Double.isFinite(found[i] + found[index]))
        .mapToDouble(i -> values[i]);
  }

  /** None, or one for each of the {@link #SPEEDS}. */
  public List<Double> edges() {
    return Arrays.stream(edges).boxed().toList();
  }

  public boolean actsAt(double speed) {
    int i = indexOf(speed);
    return i >= 0 && Double.isFinite(edges[i] + edges[i + 1]);
  }

  /** An engine with no cut-off at all overruns too, but burns while it does. */
  boolean allowsOverrunAt(double speed) {
    return edges.length == 0 || actsAt(speed);
  }

  /** Where it does not act, that of the next higher speed at which it does, or else zero. */
  public double edge(double speed) {
    int i = indexOf(speed);
    if (actsAt(speed)) {
      return edges[i] + Math.min(1, speed / SPEED_STEP - i) * (edges[i + 1] - edges[i]);
    }
    for (int next = i + 1; next > 0 && next < edges.length; next++) {
      if (Double.isFinite(edges[next])) {
        return edges[next];
      }
    }
    return 0;
  }

  /** Negative if there is no edge at all. */
  private int indexOf(double speed) {
    return Math.min(edges.length - 2, (int) (Math.max(0, speed) / SPEED_STEP));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CutOff cutOff && Arrays.equals(edges, cutOff.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }
}
