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
 * @param commandMap in N
 * @param forceMeasured false if the wheel force behind all this was modelled, for want of a sensor
 */
public record VehicleEstimate(
    double mass,
    double dragFactor,
    double timeConstant,
    double deadTime,
    double maxPower,
    CommandMap commandMap,
    boolean forceMeasured) {

  /** A vehicle whose force settles on its command. */
  public VehicleEstimate(
      double mass, double dragFactor, double timeConstant, double deadTime, double maxPower) {
    this(mass, dragFactor, timeConstant, deadTime, maxPower, CommandMap.IDEAL, true);
  }

  /** The estimate before any trip. */
  public static VehicleEstimate of(Vehicle declared) {
    return new VehicleEstimate(
        declared.mass(),
        declared.dragFactor(),
        declared.forceTimeConstant(),
        0,
        Double.POSITIVE_INFINITY);
  }

  public VehicleEstimate withActuator(CommandMap map, boolean measured) {
    return new VehicleEstimate(mass, dragFactor, timeConstant, deadTime, maxPower, map, measured);
  }

  /** The same actuator in another body. */
  public VehicleEstimate withBody(double otherMass, double otherDrag) {
    return new VehicleEstimate(
        otherMass, otherDrag, timeConstant, deadTime, maxPower, commandMap, forceMeasured);
  }

  public VehicleEstimate withPower(double power) {
    return new VehicleEstimate(
        mass, dragFactor, timeConstant, deadTime, power, commandMap, forceMeasured);
  }
}
