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
 * @param driverOverride whether the commands are not being obeyed
 * @param gear the engaged one, from 1; 0 is neutral, or not connected if it has never left 0
 * @param engineSpeed in rad/s; 0 while the engine is stopped, or not connected likewise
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
    List<SignalTiming> signals,
    boolean driverOverride,
    int gear,
    double engineSpeed) {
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

  /** A measurement with no driver and no gearbox. */
  public Measurement(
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
    this(
        position,
        speed,
        wheelForce,
        leadGap,
        leadSpeed,
        stopLineDistance,
        speedLimit,
        fuelRate,
        batteryPower,
        signals,
        false,
        0,
        0);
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
        signals,
        driverOverride,
        gear,
        engineSpeed);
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
        List.of(next),
        driverOverride,
        gear,
        engineSpeed);
  }

  /** A copy that says whether the driver has taken over. */
  public Measurement withDriverOverride(boolean overridden) {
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
        signals,
        overridden,
        gear,
        engineSpeed);
  }

  /** A copy with the engaged gear and the engine's speed. */
  public Measurement withDriveline(int engaged, double radiansPerSecond) {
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
        signals,
        driverOverride,
        engaged,
        radiansPerSecond);
  }
}
