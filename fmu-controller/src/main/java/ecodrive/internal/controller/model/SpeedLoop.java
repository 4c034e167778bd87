package ecodrive.internal.controller.model;

/**
 * How far a vehicle's own speed loop stays behind its set speed:
 *
 * <pre>
 * set speed - speed = lag · acceleration + droop · resistance per mass
 * </pre>
 *
 * <p>Both are times in s. A loop that allows for the grade has no droop, and in a proportional one
 * that does not, the two are equal.
 */
public record SpeedLoop(double lag, double droop) {
  public static final SpeedLoop UNKNOWN = new SpeedLoop(0, 0);

  /** No loop that can drive in traffic is slower. */
  public static final double LONGEST = 8;

  /** A set speed that leads by the whole lag makes the drivetrain overshoot, so this is left. */
  private static final double LAG_LEFT = 0.4;

  /** The time in s by which the set speed runs ahead, to make up for the lag. */
  public double lead() {
    return Math.max(0, lag - LAG_LEFT);
  }

  /** What the set speed adds for a resistance per mass, in m/s. */
  public double allowance(double resistance) {
    return lead() == 0 ? 0 : resistance * droop * lead() / lag;
  }
}
