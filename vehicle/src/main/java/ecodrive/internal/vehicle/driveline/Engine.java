package ecodrive.internal.vehicle.driveline;

import ecodrive.internal.vehicle.powertrain.Curve;

/**
 * A combustion engine. Speeds are in rad/s, and torques are in N·m at the crankshaft, before the
 * auxiliaries take their share.
 *
 * @param fullLoad the greatest torque over the speed. Its last knot is the engine's top speed.
 * @param drag the torque with no fuel over the speed; negative
 * @param inertia in kg·m²
 * @param auxiliaryPower that the pumps and the generator draw, in W
 * @param restartFuel that starting a stopped engine costs, in g
 */
public record Engine(
    FuelMap fuelMap,
    Curve fullLoad,
    Curve drag,
    double inertia,
    double idleSpeed,
    double auxiliaryPower,
    FuelCutOff cutOff,
    double restartFuel) {
  /** One revolution a minute, in rad/s. */
  public static final double RPM = Math.PI / 30;

  /** In rad/s: far below any idle, and above what a sensor reads of an engine at rest. */
  private static final double CRANKING = 15;

  /**
   * The fuel in g that later puts a J back into the battery: an engine's marginal efficiency of
   * about 40 %, and a tenth lost on the way.
   */
  private static final double RECHARGING_FUEL = 65e-6;

  /** The governor takes all the torque away within this share of the top speed, above it. */
  private static final double GOVERNOR_DROOP = 0.03;

  public Engine {
    if (drag.highest() >= 0) {
      throw new IllegalArgumentException("an engine's drag torque must be negative");
    }
    if (!(idleSpeed > 0 && idleSpeed < fullLoad.lastKnot())) {
      throw new IllegalArgumentException("an engine must idle below its top speed");
    }
  }

  public double topSpeed() {
    return fullLoad.lastKnot();
  }

  /** The full load, less what the governor takes above the top speed. */
  public double maxTorque(double speed) {
    double excess = (speed / topSpeed() - 1) / GOVERNOR_DROOP;
    return fullLoad.at(speed) * (excess <= 0 ? 1 : Math.max(0, 1 - excess));
  }

  /** The nearest torque to a wanted one that the engine can give while it fires. */
  public double firedTorque(double speed, double wanted) {
    return Math.min(Math.max(wanted, cutOff.firedDragShare() * drag.at(speed)), maxTorque(speed));
  }

  public double auxiliaryTorque(double speed) {
    return auxiliaryPower / speed;
  }

  /** The fuel rate in g/s while it idles. */
  public double idleRate() {
    return fuelMap.rate(idleSpeed, auxiliaryTorque(idleSpeed));
  }

  /** The fuel rate in g/s that the auxiliaries run up while it is stopped, to be burnt later. */
  public double stoppedRate() {
    return RECHARGING_FUEL * auxiliaryPower;
  }

  /** Whether a reported speed in rad/s is that of a running engine. */
  public static boolean runsAt(double speed) {
    return speed > CRANKING;
  }
}
