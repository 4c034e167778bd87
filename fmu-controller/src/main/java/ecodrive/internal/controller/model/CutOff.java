package ecodrive.internal.controller.model;

import static ecodrive.internal.controller.model.Numbers.between;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An engine's fuel cut-off: by speed, the wheel force per mass below which it burns nothing, and
 * above which the rate jumps. The edge is smoothed, and kept a little inside the cut-off.
 */
public final class CutOff {
  /** The width in m/s² of the ramp that stands for the jump. */
  public static final double RAMP = 0.08;

  static final CutOff NONE = new CutOff(new double[0]);

  /** The edge where there is none: far below any brake force. */
  private static final double NO_EDGE = -1e3;

  /** Kept from the true edge, in m/s², for the error of the force and of the map. */
  private static final double CLEARANCE = 0.008;

  /** A rise this many times as steep as that under traction is a jump. */
  private static final double JUMP = 2.2;

  /** A rate within this much of the least, in J/kg per s, counts as the least. */
  private static final double NEGLIGIBLE = 0.02;

  private static final double SPEED_STEP = 0.25;
  private static final int SPEEDS = 241;

  /** The edge is smoothed over this many speeds to either side. */
  private static final int SMOOTHING = 6;

  private final double[] edges;

  private CutOff(double[] edges) {
    this.edges = edges;
  }

  /** Searches a rate by speed and force. */
  static CutOff find(DoubleBinaryOperator rate, double maxBrake) {
    double[] found = new double[SPEEDS];
    Arrays.setAll(found, i -> edgeAt(i * SPEED_STEP, rate, maxBrake));
    if (Arrays.stream(found).allMatch(edge -> edge == NO_EDGE)) {
      return NONE;
    }
    // A map's grid makes a staircase of the edge. The smooth curve is lowered to clear its corners.
    double[] excess = new double[SPEEDS];
    Arrays.setAll(excess, i -> near(found, found, i).average().orElse(NO_EDGE) - found[i]);
    double[] cleared = new double[SPEEDS];
    Arrays.setAll(cleared, i -> found[i] - near(excess, found, i).max().orElse(0));
    double[] edges = new double[SPEEDS];
    Arrays.setAll(edges, i -> near(cleared, found, i).average().orElse(NO_EDGE) - CLEARANCE);
    return new CutOff(edges);
  }

  /** The same edge in N, for a mass that is smaller by a factor. */
  CutOff times(double factor) {
    double[] scaled = new double[edges.length];
    Arrays.setAll(scaled, i -> edges[i] <= NO_EDGE ? NO_EDGE : factor * edges[i]);
    return new CutOff(scaled);
  }

  private static double edgeAt(double speed, DoubleBinaryOperator rate, double maxBrake) {
    double least = rate.applyAsDouble(speed, -maxBrake);
    double edge =
        Numbers.highest(
            -maxBrake, RAMP, force -> rate.applyAsDouble(speed, force) < least + NEGLIGIBLE);
    double jump = rate.applyAsDouble(speed, edge + RAMP / 2) - least;
    double usual = rate.applyAsDouble(speed, 5 * RAMP) - rate.applyAsDouble(speed, RAMP);
    return jump > JUMP * usual / 8 + 2 * NEGLIGIBLE ? edge : NO_EDGE;
  }

  /** The values at the speeds around one that have an edge; none if that one has none. */
  private static DoubleStream near(double[] values, double[] found, int index) {
    return IntStream.rangeClosed(
            Math.max(0, index - SMOOTHING), Math.min(SPEEDS - 1, index + SMOOTHING))
        .filter(i -> found[i] > NO_EDGE && found[index] > NO_EDGE)
        .mapToDouble(i -> values[i]);
  }

  /** Whether a force is within the cut-off, or nearer to it than to burning. */
  public boolean holds(double speed, double force) {
    return force < edge(speed) + RAMP / 2;
  }

  public double edge(double speed) {
    int i = indexOf(speed);
    return i < 0 ? NO_EDGE : between(edges[i], edges[i + 1], Math.min(1, speed / SPEED_STEP - i));
  }

  /** The force under which a vehicle glides: the edge, or zero where there is no cut-off. */
  public double glideForce(double speed) {
    return indexOf(speed) < 0 ? 0 : edge(speed);
  }

  /** The derivative of the edge by the speed. */
  public double slope(double speed) {
    int i = indexOf(speed);
    return i < 0 ? 0 : (edges[i + 1] - edges[i]) / SPEED_STEP;
  }

  /** Negative where there is no cut-off. */
  private int indexOf(double speed) {
    int i = Math.min(edges.length - 2, (int) (speed / SPEED_STEP));
    return i < 0 || Math.min(edges[i], edges[i + 1]) <= NO_EDGE ? -1 : i;
  }
}
