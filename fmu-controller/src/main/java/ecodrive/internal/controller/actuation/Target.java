package ecodrive.internal.controller.actuation;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Preview;

/**
 * What a vehicle with a loop of its own is asked for. Units are SI.
 *
 * <p>The set speed is the integral of the wanted acceleration. Any speed loop that settles on its
 * set speed then gives that acceleration after a lag, whatever its gains, and that lag is learned
 * like a force's. A set speed taken anew from the measured one would act through the loop's gain.
 *
 * @param time of the sample, after the start
 * @param speed the set speed at that time
 */
public record Target(double time, double speed, double acceleration) {
  public static final Target NONE = new Target(0, 0, 0);

  /** A loop without an integral needs about this much error, in m/s, to climb or to brake. */
  private static final double MOST_DROOP = 3;

  /** For a vehicle that is to stand, under a force per mass that holds it. */
  public static Target standing(double time, double force) {
    return new Target(time, 0, Math.min(0, force));
  }

  /**
   * For a wanted force per mass, at a sample.
   *
   * @param measured the speed now
   * @param obeyed whether the vehicle has been following this set speed
   */
  public Target towards(
      double force, Preview preview, double now, double measured, boolean obeyed) {
    double wanted = force - preview.resistance();
    if (!obeyed) {
      return new Target(now, measured, wanted);
    }
    double lag = preview.from().timeConstant() + preview.from().deadTime();
    double lead = lag * (preview.state().force() - preview.resistance());
    // What a vehicle at its limit has failed to follow must not delay the brakes.
    double highest = measured + Math.max(0, lead) + (force > 0 ? MOST_DROOP : 0);
    double lowest = measured + Math.min(0, lead) - MOST_DROOP;
    return new Target(now, clamp(speedAt(now), lowest, highest), wanted);
  }

  /** The set speed at a later time. */
  public double speedAt(double later) {
    return Math.max(0, speed + acceleration * (later - time));
  }
}
