package ecodrive.internal.controller.model;

import ecodrive.controller.value.Actuation;
import ecodrive.vehicle.Vehicle;
import java.util.List;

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
    Controls controls,
    boolean forceMeasured) {

  /** A vehicle whose force settles on its command. */
  public VehicleEstimate(
      double mass, double dragFactor, double timeConstant, double deadTime, double maxPower) {
    this(
        mass,
        dragFactor,
        timeConstant,
        deadTime,
        maxPower,
        CommandMap.IDEAL,
        Controls.FORCES,
        true);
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

  public VehicleEstimate withActuator(CommandMap map, Controls other, boolean measured) {
    return new VehicleEstimate(
        mass, dragFactor, timeConstant, deadTime, maxPower, map, other, measured);
  }

  /** The same body under an actuation. What was learned of other commands does not hold for it. */
  public VehicleEstimate drivenBy(Actuation actuation, Vehicle declared) {
    if (actuation == controls.actuation()) {
      return this;
    }
    return of(declared)
        .withBody(mass, dragFactor)
        .withPower(maxPower)
        .withActuator(
            CommandMap.IDEAL, new Controls(actuation, List.of(), SpeedLoop.UNKNOWN), forceMeasured);
  }

  public VehicleEstimate with(SpeedLoop loop) {
    return withActuator(
        commandMap, new Controls(controls.actuation(), controls.pedals(), loop), forceMeasured);
  }

  /** The same actuator in another body. */
  public VehicleEstimate withBody(double otherMass, double otherDrag) {
    return new VehicleEstimate(
        otherMass,
        otherDrag,
        timeConstant,
        deadTime,
        maxPower,
        commandMap,
        controls,
        forceMeasured);
  }

  public VehicleEstimate withPower(double power) {
    return new VehicleEstimate(
        mass, dragFactor, timeConstant, deadTime, power, commandMap, controls, forceMeasured);
  }
}
