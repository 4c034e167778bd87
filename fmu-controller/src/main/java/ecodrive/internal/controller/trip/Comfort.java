package ecodrive.internal.controller.trip;

/**
 * What a person on board accepts. Units are SI, and all values are positive.
 *
 * @param underspeed how far the speed may stray below the set speed that cruising would hold
 * @param lateralAcceleration in bends
 */
public record Comfort(
    double underspeed,
    double overspeed,
    double maxAcceleration,
    double maxDeceleration,
    double lateralAcceleration) {
  /** The value that stands for "any". */
  public static final double UNLIMITED = 1e6;

  public static final Comfort DEFAULT =
      new Comfort(UNLIMITED, UNLIMITED, UNLIMITED, UNLIMITED, 2.5);

  /** Whether it rules out a speed or an acceleration on a straight road that another allows. */
  public boolean isStricterThan(Comfort other) {
    return underspeed < other.underspeed
        || overspeed < other.overspeed
        || maxAcceleration < other.maxAcceleration
        || maxDeceleration < other.maxDeceleration;
  }
}
