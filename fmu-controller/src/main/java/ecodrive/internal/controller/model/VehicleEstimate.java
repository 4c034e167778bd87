package ecodrive.internal.controller.model;

import ecodrive.vehicle.Vehicle;

/**
 * How the real vehicle behaves, which may differ from the declared one.
 *
 * @param mass in kg
 * @param dragFactor drag force over speed squared, in kg/m
 * @param timeConstant of the force lag, in s
 * @param deadTime from a measurement until the command made from it begins to act, in s
 * @param maxPower at the wheels, in W; infinite while no limit has been met
 */
public record VehicleEstimate(
    double mass, double dragFactor, double timeConstant, double deadTime, double maxPower) {
  /** The estimate before any trip. */
  public static VehicleEstimate of(Vehicle declared) {
    return new VehicleEstimate(
        declared.mass(),
        declared.dragFactor(),
        declared.forceTimeConstant(),
        0,
        Double.POSITIVE_INFINITY);
  }
}
