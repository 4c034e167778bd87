package ecodrive.internal.sumo.sense;

import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/**
 * What the car can do about a line ahead.
 *
 * @param speed now, in m/s
 * @param shortest the distance in m in which full braking from now stops it
 * @param warning the distance in m at which a stop must be announced, to be made with a reserve
 */
record Braking(double speed, double shortest, double warning) {
  private static final double RESERVE = 1.3;
  private static final double SLACK = 3;

  /** Brakes that have not stopped the car in this time, in s, never will. */
  private static final int LONGEST_STOP = 120;

  /** The delay, in s, is the longest from a change in SUMO to the controller's answer. */
  static Braking of(Vehicle vehicle, Route route, MotionState now, double delay) {
    Motion motion = new Motion(vehicle, Slope.of(route::sineAt, route::nextPointAfter));
    motion.restore(now);
    for (int second = 0; second < LONGEST_STOP && motion.state().speed() > 0; second++) {
      motion.advance(0, vehicle.minForce(), 1);
    }
    double shortest = motion.state().position() - now.position();
    return new Braking(now.speed(), shortest, RESERVE * shortest + delay * now.speed() + SLACK);
  }

  boolean canStopWithin(double distance) {
    return shortest <= distance;
  }

  /** The time in s to cover a distance in m at an acceleration in m/s². */
  double timeToCover(double distance, double acceleration) {
    return (Math.sqrt(speed * speed + 2 * acceleration * Math.max(0, distance)) - speed)
        / acceleration;
  }
}
