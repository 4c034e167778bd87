package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.Point;

/**
 * The rectangle that a vehicle covers, in m.
 *
 * @param heading in degrees clockwise from north
 */
record Footprint(Point front, double heading, double length, double width) {
  /** Zero for a point within it. */
  double distanceTo(Point point) {
    double angle = Math.toRadians(heading);
    double east = point.x() - front.x();
    double north = point.y() - front.y();
    double ahead = east * Math.sin(angle) + north * Math.cos(angle);
    double aside = east * Math.cos(angle) - north * Math.sin(angle);
    double lengthwise = Math.max(0, Math.max(ahead, -length - ahead));
    return Math.hypot(lengthwise, Math.max(0, Math.abs(aside) - width / 2));
  }
}
