package ecodrive.internal.sumo.sense;

import ecodrive.route.Route;
import java.util.Optional;

/**
 * The car on its path at one step, and what has been found in its way so far: the nearest line at
 * which it must wait, and the leader that leaves it least room. Distances are in m from its front.
 */
final class Scene {
  /** Below this speed in m/s, one stands. */
  static final double STANDING = 0.3;

  /** Leaders are compared by where they would stop at this deceleration, in m/s². */
  private static final double LEAD_BRAKING = 4.5;

  /** Falling in behind someone takes a gap of this time in s. */
  private static final double MERGING_HEADWAY = 1;

  /** In a junction the car keeps this share of its speed, and at least this speed in m/s. */
  private static final double SLOWING = 0.8;

  private static final double MOVING_OFF_SPEED = 3.5;
  private static final double MOVING_OFF_TIME = 1;

  private final Ego ego;
  private final Route route;
  private final CarState car;
  private final LanePath path;
  private final Braking braking;
  private double line = Surroundings.NOTHING;
  private String lineCause = "";
  private double gap = Surroundings.NOTHING;
  private double leadSpeed;
  private double leadBraking;
  private String leader = "";

  Scene(Ego ego, Route route, CarState car, LanePath path, Braking braking) {
    this.ego = ego;
    this.route = route;
    this.car = car;
    this.path = path;
    this.braking = braking;
  }

  Ego ego() {
    return ego;
  }

  CarState car() {
    return car;
  }

  LanePath path() {
    return path;
  }

  Braking braking() {
    return braking;
  }

  /** The distance to a position in m along the path; negative once it is passed. */
  double distanceTo(double position) {
    return position - car.place().position();
  }

  /** The time in s for a distance, if most of it is driven at the lowest limit on it. */
  double timeWithinLimits(double distance) {
    double end = Math.min(car.odometer() + distance, route.length());
    double lowest = braking.speed();
    for (double at = car.odometer(); at < end; at = route.nextPointAfter(at)) {
      lowest = Math.min(lowest, route.speedLimitAt(at));
    }
    return lowest < braking.speed() ? 3 * distance / (braking.speed() + 2 * lowest) : 0;
  }

  /** The time in s by which the car has covered a distance, though it slows or has to move off. */
  double longestTimeToCover(double distance) {
    double rolling = distance / Math.max(SLOWING * braking.speed(), MOVING_OFF_SPEED);
    return MOVING_OFF_TIME + Math.max(rolling, timeWithinLimits(distance));
  }

  double line() {
    return line;
  }

  double gap() {
    return gap;
  }

  double leadSpeed() {
    return leadSpeed;
  }

  double leadBraking() {
    return leadBraking;
  }

  /** Waits at a line if it can still stop there, and tells whether it can. */
  boolean waitAt(double distance, String cause) {
    boolean possible = distance >= 0 && braking.canStopWithin(distance);
    if (possible && distance < line) {
      line = distance;
      lineCause = cause;
    }
    return possible;
  }

  void follow(double distance, double speed, String id) {
    follow(distance, speed, 0, id);
  }

  /** The same for a leader that brakes, in m/s². */
  void follow(double distance, double speed, double deceleration, String id) {
    if (distance + stoppingDistance(speed) < gap + stoppingDistance(leadSpeed)) {
      gap = Math.max(0, distance);
      leadSpeed = speed;
      leadBraking = deceleration;
      leader = id;
    }
  }

  /** Keeps short of someone in its way: at the junction's line, or else as best it can. */
  void keepShortOf(double entry, double contact, String id) {
    String cause = "'" + id + "' in its way";
    if (!waitAt(entry, cause) && !waitAt(contact, cause)) {
      follow(contact, 0, id);
    }
  }

  /** Lets someone go first where two lanes join, by dropping back if they are side by side. */
  void fallInBehind(double distance, double speed, double joint, String id) {
    boolean room = distance > ego.minGap() + MERGING_HEADWAY * braking.speed();
    if (room || !waitAt(joint, "'" + id + "' at a merge")) {
      follow(distance, speed, id);
    }
  }

  /** What is nearest, if it is within a distance, as words for a message. */
  Optional<String> obstacleWithin(double distance) {
    if (Math.min(line, gap) > distance) {
      return Optional.empty();
    }
    return Optional.of(line < gap ? lineCause : "'" + leader + "' ahead of it");
  }

  private static double stoppingDistance(double speed) {
    return speed * speed / (2 * LEAD_BRAKING);
  }
}
