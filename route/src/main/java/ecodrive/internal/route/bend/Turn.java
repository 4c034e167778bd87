package ecodrive.internal.route.bend;

/**
 * The change of heading between the two chords that meet at a vertex.
 *
 * @param angle in rad, positive to the left
 * @param before the length in m of the chord that arrives
 * @param after the length in m of the chord that leaves
 * @param deviation the standard deviation of the angle that the vertices' errors give
 */
record Turn(double angle, double before, double after, double deviation) {
  private static final double SHORTEST_CHORD = 1e-3;

  static Turn at(Vertex from, Vertex here, Vertex to) {
    double inEast = here.east() - from.east();
    double inNorth = here.north() - from.north();
    double outEast = to.east() - here.east();
    double outNorth = to.north() - here.north();
    double angle =
        StrictMath.atan2(
            inEast * outNorth - inNorth * outEast, inEast * outEast + inNorth * outNorth);
    double before = Math.max(SHORTEST_CHORD, from.distanceTo(here));
    double after = Math.max(SHORTEST_CHORD, here.distanceTo(to));
    double first = from.error() / before;
    double middle = here.error() * (1 / before + 1 / after);
    double last = to.error() / after;
    return new Turn(angle, before, after, Math.sqrt(first * first + middle * middle + last * last));
  }

  /** The signed curvature in 1/m of the circle through the three vertices. */
  double curvature() {
    return 4 * StrictMath.sin(angle / 2) / (before + after);
  }

  /** The standard deviation of the curvature. */
  double curvatureDeviation() {
    return 2 * deviation / (before + after);
  }

  /** How far, in m, the vertex lies to the side of the line between the other two. */
  double offset() {
    return Math.abs(angle) * before * after / (before + after);
  }
}
