package ecodrive.internal.controller.trip;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

/**
 * What a person on board accepts. Units are SI, and all values are positive.
 *
 * <p>Besides the user's own limits, the controller keeps to what ISO 15622 is quoted to allow an
 * adaptive cruise control. Those limits are tighter at speed.
 *
 * @param underspeed how far the speed may stray below the set speed that cruising would hold
 * @param lateralAcceleration in bends
 * @param pulseAndGlide whether the speed may vary for the powertrain's sake alone
 */
public record Comfort(
    double underspeed,
    double overspeed,
    double maxAcceleration,
    double maxDeceleration,
    double lateralAcceleration,
    boolean pulseAndGlide) {
  /** The value that stands for "any". */
  public static final double UNLIMITED = 1e6;

  public static final Comfort DEFAULT =
      new Comfort(UNLIMITED, UNLIMITED, UNLIMITED, UNLIMITED, 2.5, true);

  /** The share of the quoted limits that is used, since the force is never quite as commanded. */
  private static final double SHARE = 0.9;

  /** The most acceleration at a speed. */
  public double acceleration(double speed) {
    return Math.min(maxAcceleration, bySpeed(speed, 4, 2));
  }

  /** The hardest braking at a speed, short of an emergency. */
  public static double hardestBraking(double speed) {
    return bySpeed(speed, 5, 3.5);
  }

  /** How fast braking may set in at a speed, in m/s³. */
  public static double brakingOnset(double speed) {
    return bySpeed(speed, 5, 2.5);
  }

  private static double bySpeed(double speed, double upToFive, double fromTwenty) {
    return SHARE * between(upToFive, fromTwenty, clamp((speed - 5) / 15, 0, 1));
  }

  /** Whether it rules out a way to drive a straight road that another allows. */
  public boolean isStricterThan(Comfort other) {
    return underspeed < other.underspeed
        || overspeed < other.overspeed
        || maxAcceleration < other.maxAcceleration
        || maxDeceleration < other.maxDeceleration
        || (other.pulseAndGlide && !pulseAndGlide);
  }
}
