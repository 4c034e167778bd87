package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;

import java.util.List;

/**
 * How to drive on so as to arrive in time: a blend of two whole trips, on one leg.
 *
 * @param share of the faster trip in the time per metre
 * @param timeToGo from the state that the pace was chosen for, in s
 * @param urgent whether it draws on the fastest trip
 */
public record Pace(
    Trajectory slower, Trajectory faster, int leg, double share, double timeToGo, boolean urgent) {

  /** The speed in m/s, a time in s after passing a position. */
  public double speedAfter(double position, double time) {
    return blend(
        speedAfter(slower.leg(leg), position, time), speedAfter(faster.leg(leg), position, time));
  }

  /** Likewise, the speed up to which the vehicle may roll. */
  public double ceilingAfter(double position, double time) {
    return blend(
        speedAfter(slower.ceilings().get(leg), position, time),
        speedAfter(faster.ceilings().get(leg), position, time));
  }

  /** The two trips on this leg. */
  public List<Profile> profiles() {
    return List.of(slower.leg(leg), faster.leg(leg));
  }

  /** The speed in m/s that a cruise control would be set to. */
  public double setSpeed() {
    return blend(slower.setSpeed(), faster.setSpeed());
  }

  /** The nearer trip's force per mass. A blend of pulling and gliding would be neither. */
  public double forceAt(double position) {
    return (share < 0.5 ? slower : faster).leg(leg).forceAt(position);
  }

  /** The time in s from a position to the stop at the end of the leg. */
  public double timeToStop(double position) {
    return between(
        slower.leg(leg).timeToStop(position), faster.leg(leg).timeToStop(position), share);
  }

  /** The most acceleration in m/s² for regaining the pace. */
  public double acceleration() {
    return faster.acceleration();
  }

  private double blend(double slow, double fast) {
    double divisor = between(fast, slow, share);
    return divisor > 0 ? slow * fast / divisor : 0;
  }

  private static double speedAfter(Profile profile, double position, double time) {
    return profile.withTimeToGo(profile.at(position).timeToGo() - time).speed();
  }
}
