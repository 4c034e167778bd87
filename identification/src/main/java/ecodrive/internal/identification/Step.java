package ecodrive.internal.identification;

import ecodrive.vehicle.Vehicle;

/**
 * A short time of steady acceleration. Speeds are in m/s.
 *
 * @param duration in s
 * @param sine of the road angle
 * @param curvature in 1/m
 */
record Step(double duration, double startSpeed, double endSpeed, double sine, double curvature) {
  /** Slower than this the vehicle stands. */
  static final double STANDING = 0.3;

  /** The mean speed. */
  double speed() {
    return (startSpeed + endSpeed) / 2;
  }

  /** In m. */
  double length() {
    return speed() * duration;
  }

  /** The force in N that the powertrain works against: none at rest, where the brakes hold. */
  double load(Vehicle vehicle) {
    return speed() < STANDING ? 0 : force(vehicle);
  }

  Step bent(double sharpest) {
    return new Step(duration, startSpeed, endSpeed, sine, sharpest);
  }

  /** The mean wheel force in N: {@code F = m a + roadLoad + drag v²}. */
  double force(Vehicle vehicle) {
    double squared = (startSpeed * startSpeed + startSpeed * endSpeed + endSpeed * endSpeed) / 3;
    return vehicle.mass() * (endSpeed - startSpeed) / duration
        + vehicle.roadLoad(sine)
        + vehicle.dragFactor() * squared;
  }
}
