package ecodrive.internal.plant;

import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;

/** A route as the integrator sees it. It remembers the last segment, which is asked for again. */
final class RouteSlope implements Slope {
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final Route route;
  private final long fingerprint;
  private double from = Double.NaN;
  private double to = Double.NaN;
  private double sine;
  private double angle;

  RouteSlope(Route route) {
    this.route = route;
    long hash = 0;
    for (Route.Point point : route.points()) {
      hash = mix(mix(hash, point.distance()), point.elevation());
    }
    fingerprint = hash;
  }

  private static long mix(long hash, double value) {
    long mixed = (hash ^ Double.doubleToLongBits(value)) * HASH_MULTIPLIER;
    return mixed ^ (mixed >>> Integer.SIZE);
  }

  /** Differs between roads of different shape. */
  long fingerprint() {
    return fingerprint;
  }

  /** The road angle in rad from a position in m onwards. */
  double angleAt(double position) {
    moveTo(position);
    return angle;
  }

  @Override
  public double sineAt(double position) {
    moveTo(position);
    return sine;
  }

  @Override
  public double nextChangeAfter(double position) {
    moveTo(position);
    return to;
  }

  private void moveTo(double position) {
    if (!(position >= from && position < to)) {
      from = position;
      to = route.nextPointAfter(position);
      sine = route.sineAt(position);
      angle = StrictMath.asin(sine);
    }
  }
}
