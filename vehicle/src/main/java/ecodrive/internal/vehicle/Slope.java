package ecodrive.internal.vehicle;

import java.util.function.DoubleUnaryOperator;

/** A road whose angle is constant between known positions. */
public interface Slope {
  /** For a route, {@code Slope.of(route::sineAt, route::nextPointAfter)}. One thread may use it. */
  static Slope of(DoubleUnaryOperator sineAt, DoubleUnaryOperator nextChangeAfter) {
    return new CachedSlope(sineAt, nextChangeAfter);
  }

  /** The sine of the road angle from a position in m onwards. */
  double sineAt(double position);

  /** The first position beyond this one where the angle may change; infinite if there is none. */
  double nextChangeAfter(double position);

  static Slope level() {
    return of(position -> 0, position -> Double.POSITIVE_INFINITY);
  }
}
