package ecodrive.controller.value;

import java.util.List;

/**
 * What the controller is told at a sample. Units are SI.
 *
 * @param leadGap bumper to bumper, to the vehicle ahead
 * @param stopLineDistance to a signal that shows stop
 * @param speedLimit a limit in force here and now
 * @param fuelRate in g/s, as metered; a meter that stays at 0 is not connected
 * @param batteryPower as metered, negative while it charges; likewise
 * @param signals the next ones whose timing is known
 */
public record Measurement(
    double position,
    double speed,
    double wheelForce,
    double leadGap,
    double leadSpeed,
    double stopLineDistance,
    double speedLimit,
    double fuelRate,
    double batteryPower,
    List<SignalTiming> signals) {
  /** The gap, distance or limit that stands for "there is none". */
  public static final double NONE = 1e6;

  /** A measurement on a free road. */
  public Measurement(double position, double speed, double wheelForce) {
    this(position, speed, wheelForce, NONE, 0, NONE, NONE);
  }

  /** A measurement with no meter. */
  public Measurement(
      double position,
      double speed,
      double wheelForce,
      double leadGap,
      double leadSpeed,
      double stopLineDistance,
      double speedLimit) {
    this(
        position,
        speed,
        wheelForce,
        leadGap,
        leadSpeed,
        stopLineDistance,
        speedLimit,
        0,
        0,
        List.of());
  }

  /** A copy with the meters' readings, in g/s and W. */
  public Measurement withMeters(double fuel, double battery) {
    return new Measurement(
        position,
        speed,
        wheelForce,
        leadGap,
        leadSpeed,
        stopLineDistance,
        speedLimit,
        fuel,
        battery,
        signals);
  }

  /** A copy with the timing of the next signals. */
  public Measurement withSignals(SignalTiming... next) {
    return new Measurement(
        position,
        speed,
        wheelForce,
        leadGap,
        leadSpeed,
        stopLineDistance,
        speedLimit,
        fuelRate,
        batteryPower,
        List.of(next));
  }
}
