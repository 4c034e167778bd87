package ecodrive.internal.route.bend;

/**
 * A point of a track on a plane, in m.
 *
 * @param distance along the road
 * @param error the standard deviation of each coordinate
 */
record Vertex(double east, double north, double distance, double error) {
  double distanceTo(Vertex other) {
    double eastward = other.east - east;
    double northward = other.north - north;
    return Math.sqrt(eastward * eastward + northward * northward);
  }

  Vertex withErrorOfAtLeast(double least) {
    return new Vertex(east, north, distance, Math.max(error, least));
  }
}
