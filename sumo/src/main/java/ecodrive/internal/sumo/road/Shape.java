package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Point;
import java.util.List;

/**
 * A lane's centre line on the ground plan.
 *
 * @param length the length to drive in m, over which positions are spread evenly along the line
 */
public record Shape(List<Point> points, double length) {
  /** The place on the line that is nearest to a point, and how far the point is from it, in m. */
  public record Projection(double position, double distance) {}

  public Point at(double position) {
    double left = position / length * drawnLength();
    for (int i = 1; i < points.size(); i++) {
      double piece = points.get(i - 1).distanceTo(points.get(i));
      if (left < piece) {
        return between(points.get(i - 1), points.get(i), Math.max(0, left) / piece);
      }
      left -= piece;
    }
    return points.get(points.size() - 1);
  }

  public Projection project(Point point) {
    double along = 0;
    double nearestAlong = 0;
    double nearest = point.distanceTo(points.get(0));
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double piece = from.distanceTo(to);
      if (piece > 0) {
        double dot =
            (point.x() - from.x()) * (to.x() - from.x())
                + (point.y() - from.y()) * (to.y() - from.y());
        double share = Math.max(0, Math.min(1, dot / (piece * piece)));
        double distance = point.distanceTo(between(from, to, share));
        if (distance < nearest) {
          nearest = distance;
          nearestAlong = along + share * piece;
        }
        along += piece;
      }
    }
    return new Projection(along > 0 ? nearestAlong / along * length : 0, nearest);
  }

  private double drawnLength() {
    double sum = 0;
    for (int i = 1; i < points.size(); i++) {
      sum += points.get(i - 1).distanceTo(points.get(i));
    }
    return sum;
  }

  private static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()), 0);
  }
}
