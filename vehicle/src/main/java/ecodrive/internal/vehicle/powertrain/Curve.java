package ecodrive.internal.vehicle.powertrain;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function that is linear between its knots, and held beyond them. Immutable. */
public final class Curve {
  private final double[] knots;
  private final double[] values;

  /**
   * The curve with these values at these knots.
   *
   * @throws IllegalArgumentException unless two knots or more ascend, each with a finite value
   */
  public Curve(double[] knots, double[] values) {
    requireAscending(knots);
    if (values.length != knots.length || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a curve needs a finite value at each of its knots");
    }
    this.knots = knots.clone();
    this.values = values.clone();
  }

  /** The curve that agrees with a function at these knots. */
  public static Curve sampled(double[] knots, DoubleUnaryOperator function) {
    return new Curve(knots, Arrays.stream(knots).map(function).toArray());
  }

  public double at(double x) {
    int i = intervalOf(knots, x);
    double share = shareOf(knots, i, x);
    return share == 1 ? values[i + 1] : values[i] + share * (values[i + 1] - values[i]);
  }

  public double[] knots() {
    return knots.clone();
  }

  public double firstKnot() {
    return knots[0];
  }

  public double lastKnot() {
    return knots[knots.length - 1];
  }

  public double highest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** Refuses knots that a curve cannot have. */
  public static void requireAscending(double[] knots) {
    boolean ascending = knots.length >= 2;
    for (int i = 1; i < knots.length; i++) {
      ascending &= knots[i] > knots[i - 1] && Double.isFinite(knots[i] - knots[i - 1]);
    }
    if (!ascending) {
      throw new IllegalArgumentException("a curve needs two knots or more, in ascending order");
    }
  }

  /** The index of the knot that starts the interval around x, or the one nearest to it. */
  public static int intervalOf(double[] knots, double x) {
    int found = Arrays.binarySearch(knots, x);
    return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
  }

  /** How far along an interval x lies, from 0 to 1. */
  public static double shareOf(double[] knots, int interval, double x) {
    double share = (x - knots[interval]) / (knots[interval + 1] - knots[interval]);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && Arrays.equals(knots, curve.knots)
        && Arrays.equals(values, curve.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(knots) + Arrays.hashCode(values);
  }
}
