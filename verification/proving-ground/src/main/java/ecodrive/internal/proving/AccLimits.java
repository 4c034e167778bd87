package ecodrive.internal.proving;

/** What ISO 15622 is quoted to allow an adaptive cruise control. */
public final class AccLimits {
  /** The acceleration at an instant is taken over this time, in s. */
  private static final double INSTANT = 0.2;

  private AccLimits() {}

  /** Whether a trip keeps to them over the two seconds up to a time in s. */
  public static boolean hold(Outcome trip, double time) {
    double instant = Math.max(INSTANT, trip.day().wiring().step());
    double speed = trip.at(time).state().speed();
    double share = Math.max(0, Math.min(1, (speed - 5) / 15));
    double now = trip.acceleration(time, instant);
    double onset = Math.min(0, trip.acceleration(Math.max(0, time - 1), instant)) - now;
    return -trip.acceleration(time, 2) <= 5 - 1.5 * share
        && now <= 4 - 2 * share
        && onset <= 5 - 2.5 * share;
  }
}
