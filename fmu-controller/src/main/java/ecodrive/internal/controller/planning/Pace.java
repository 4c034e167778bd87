package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.Numbers;

/**
 * A blend of two neighbouring rungs of a {@link Ladder} on one leg.
 *
 * @param share of the faster rung in the time per metre
 * @param timeToGo from the state that the pace was chosen for, in s
 * @param limitLoss what a live speed limit would cost it, in s
 * @param urgent whether it draws on the fastest rung
 */
public record Pace(
    Trajectory slower,
    Trajectory faster,
    int leg,
    double share,
    double timeToGo,
    double limitLoss,
    boolean urgent) {
  /** The speed in m/s, a time in s after passing a position. */
  public double speedAfter(double position, double time) {
    double slow = speedAfter(slower, position, time);
    double fast = speedAfter(faster, position, time);
    double divisor = Numbers.between(fast, slow, share);
    return divisor > 0 ? slow * fast / divisor : 0;
  }

  /** The time in s from a position to the stop at the end of the leg. */
  public double timeToStop(double position) {
    return Numbers.between(timeToStop(slower, position), timeToStop(faster, position), share);
  }

  /** The most acceleration in m/s² for regaining the pace. */
  public double acceleration() {
    return faster.acceleration();
  }

  private double speedAfter(Trajectory rung, double position, double time) {
    Profile profile = rung.leg(leg);
    return profile.withTimeToGo(profile.at(position).timeToGo() - time).speed();
  }

  private double timeToStop(Trajectory rung, double position) {
    return rung.leg(leg).at(position).timeToGo() - rung.leg(leg).timeAfter();
  }
}
