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
    Trajectory slower,
    Trajectory faster,
    int leg,
    double share,
    double timeToGo,
    boolean urgent,
    PlanShift shift) {

  /** A pace that is read where the vehicle is. */
  public Pace(
      Trajectory slower,
      Trajectory faster,
      int leg,
      double share,
      double timeToGo,
      boolean urgent) {
    this(slower, faster, leg, share, timeToGo, urgent, PlanShift.NONE);
  }

  Pace shifted(PlanShift by) {
    return new Pace(slower, faster, leg, share, timeToGo + by.delay(), urgent, by);
  }

  /** The speed in m/s, a time in s after passing a position. */
  public double speedAfter(double position, double time) {
    return blend(
        speedAfter(today(slower), position, time), speedAfter(today(faster), position, time));
  }

  /** Likewise, the speed up to which the vehicle may roll. */
  public double ceilingAfter(double position, double time) {
    return blend(
        speedAfter(slower.ceilings().get(leg).shifted(shift), position, time),
        speedAfter(faster.ceilings().get(leg).shifted(shift), position, time));
  }

  /** The two trips on this leg. */
  public List<Profile> profiles() {
    return List.of(today(slower), today(faster));
  }

  /** The speed in m/s that a cruise control would be set to. */
  public double setSpeed() {
    return blend(slower.setSpeed(), faster.setSpeed());
  }

  /** The nearer trip's force per mass. A blend of pulling and gliding would be neither. */
  public double forceAt(double position) {
    return today(share < 0.5 ? slower : faster).forceAt(position);
  }

  /** The time in s from a position to the stop at the end of the leg. */
  public double timeToStop(double position) {
    return between(today(slower).timeToStop(position), today(faster).timeToStop(position), share);
  }

  /** The most acceleration in m/s² for regaining the pace. */
  public double acceleration() {
    return faster.acceleration();
  }

  private Profile today(Trajectory trip) {
    return trip.leg(leg).shifted(shift);
  }

  private double blend(double slow, double fast) {
    double divisor = between(fast, slow, share);
    return divisor > 0 ? slow * fast / divisor : 0;
  }

  private static double speedAfter(Profile profile, double position, double time) {
    return profile.withTimeToGo(profile.at(position).timeToGo() - time).speed();
  }
}
