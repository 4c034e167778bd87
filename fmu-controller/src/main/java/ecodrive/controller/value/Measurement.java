package ecodrive.controller.value;

/**
 * What the controller is told at a sample. Units are SI.
 *
 * @param leadGap bumper to bumper, to the vehicle ahead
 * @param stopLineDistance to a signal that shows stop
 * @param speedLimit a limit in force here and now
 */
public record Measurement(
    double position,
    double speed,
    double wheelForce,
    double leadGap,
    double leadSpeed,
    double stopLineDistance,
    double speedLimit) {
  /** The gap, distance or limit that stands for "there is none". */
  public static final double NONE = 1e6;

  /** A measurement on a free road. */
  public Measurement(double position, double speed, double wheelForce) {
    this(position, speed, wheelForce, NONE, 0, NONE, NONE);
  }
}
