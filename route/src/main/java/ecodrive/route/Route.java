package ecodrive.route;

import java.util.Arrays;
import java.util.List;

/**
 * A road: points along it from distance zero, with the elevation linear between them.
 *
 * <p>Distance runs along the road, so the sine of its angle is d elevation / d distance. The first
 * and the last slope, limit and curvature go on beyond the ends.
 */
public final class Route {
  /**
   * One point of a road.
   *
   * @param distance from the start, in m
   * @param elevation in m
   * @param speedLimit in m/s from here to the next point; infinite where there is none
   * @param stop how long to stand here, in s; zero to drive on
   * @param curvature one over the radius, in 1/m from here to the next point, never negative; zero
   *     where the road is straight or its bends are unknown
   */
  public record Point(
      double distance, double elevation, double speedLimit, double stop, double curvature) {
    /** A point from which the road runs straight. */
    public Point(double distance, double elevation, double speedLimit, double stop) {
      this(distance, elevation, speedLimit, stop, 0);
    }

    /** A point with no limit and no stop. */
    public Point(double distance, double elevation) {
      this(distance, elevation, Double.POSITIVE_INFINITY, 0);
    }
  }

  private final PointList points;
  private final double[] distances;

  /**
   * The road through these points.
   *
   * @throws IllegalArgumentException if they do not describe a road
   */
  public Route(List<Point> points) {
    this.points = new PointList(points);
    distances = this.points.distances;
    if (distances.length < 2 || distances[0] != 0) {
      throw new IllegalArgumentException("a route needs two points or more, the first at 0 m");
    }
    for (int i = 0; i + 1 < distances.length; i++) {
      checkSegment(this.points.get(i), this.points.get(i + 1));
    }
  }

  private static void checkSegment(Point from, Point to) {
    double run = to.distance() - from.distance();
    if (!(run > 0 && Double.isFinite(run))) {
      throw problem("the distance does not increase", from);
    }
    if (!(Math.abs(to.elevation() - from.elevation()) < run)) {
      throw problem("the road rises or falls by more than its length", from);
    }
    if (!(from.speedLimit() > 0)) {
      throw problem("the speed limit is not positive", from);
    }
    if (!(from.stop() >= 0 && Double.isFinite(from.stop()))) {
      throw problem("the stop is not a duration", from);
    }
    if (!(from.curvature() >= 0 && Double.isFinite(from.curvature()))) {
      throw problem("the curvature is negative or not finite", from);
    }
  }

  private static IllegalArgumentException problem(String cause, Point from) {
    return new IllegalArgumentException(cause + " after " + from.distance() + " m");
  }

  public List<Point> points() {
    return points;
  }

  /** The length in m. */
  public double length() {
    return distances[distances.length - 1];
  }

  /** The elevation in m at a distance in m. */
  public double elevationAt(double distance) {
    int segment = segmentAt(distance);
    return points.elevations[segment] + (distance - distances[segment]) * sineOf(segment);
  }

  /** The sine of the road angle from a distance in m onwards. */
  public double sineAt(double distance) {
    return sineOf(segmentAt(distance));
  }

  /** The limit in m/s from a distance in m onwards; infinite where there is none. */
  public double speedLimitAt(double distance) {
    return points.limits.get(segmentAt(distance));
  }

  /** One over the radius, in 1/m from a distance in m onwards; zero if straight or unknown. */
  public double curvatureAt(double distance) {
    return points.curvatures.get(segmentAt(distance));
  }

  /** Where the segment that holds this distance ends, in m; infinite on the last one. */
  public double nextPointAfter(double distance) {
    int next = segmentAt(distance) + 1;
    return next == distances.length - 1 ? Double.POSITIVE_INFINITY : distances[next];
  }

  /** The points between the start and the end where the vehicle must stand. */
  public List<Point> stops() {
    return points.subList(1, points.size() - 1).stream().filter(p -> p.stop() > 0).toList();
  }

  private double sineOf(int segment) {
    double rise = points.elevations[segment + 1] - points.elevations[segment];
    return rise / (distances[segment + 1] - distances[segment]);
  }

  private int segmentAt(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    int segment = found >= 0 ? found : -found - 2;
    return Math.max(0, Math.min(distances.length - 2, segment));
  }
}
