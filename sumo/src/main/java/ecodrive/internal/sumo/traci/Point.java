package ecodrive.internal.sumo.traci;

/** A point in the network's coordinates, in m. */
public record Point(double x, double y, double z) {
  /** On the ground plan. */
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point a distance away along a heading, which is in degrees clockwise from north. */
  public Point moved(double heading, double distance) {
    double angle = Math.toRadians(heading);
    return new Point(x + distance * Math.sin(angle), y + distance * Math.cos(angle), z);
  }
}
