package ecodrive.internal.route.format;

/** A place on the WGS 84 ellipsoid, in degrees. */
record Position(double latitude, double longitude) {
  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /** Receivers write nothing, or 0, 0, until they have a fix. */
  boolean isFix() {
    return Double.isFinite(latitude + longitude) && (latitude != 0 || longitude != 0);
  }

  /**
   * The distance on a map in m: the haversine formula, with the ellipsoid's two radii of curvature
   * at the middle latitude. One mean radius would be off by up to 0.5 %.
   */
  double distanceTo(Position other) {
    double from = Math.toRadians(latitude);
    double to = Math.toRadians(other.latitude);
    double sine = StrictMath.sin((from + to) / 2);
    double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double eastRadius = EQUATORIAL_RADIUS / Math.sqrt(flattening);
    double north = StrictMath.sin((to - from) / 2) * (1 - ECCENTRICITY_SQUARED) / flattening;
    double east = StrictMath.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine = north * north + StrictMath.cos(from) * StrictMath.cos(to) * east * east;
    return 2 * eastRadius * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** The direction to a position nearby, in rad from east towards north. */
  double directionTo(Position other) {
    double middle = Math.toRadians(latitude + other.latitude) / 2;
    double eastward = other.longitude - longitude;
    eastward -= 360 * Math.rint(eastward / 360);
    return StrictMath.atan2(other.latitude - latitude, eastward * StrictMath.cos(middle));
  }
}
