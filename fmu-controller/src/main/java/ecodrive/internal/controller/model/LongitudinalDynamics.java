package ecodrive.internal.controller.model;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.vehicle.Vehicle;

/**
 * The vehicle's motion as the controller sees it. Forces are per mass, in m/s², so that one tuning
 * fits a car and a truck.
 *
 * <pre>
 * v' = F - load(s) - drag v²,   tau F' = command - F
 * </pre>
 *
 * <p>{@link Transition} integrates this over time. Along the road it is linear in the kinetic
 * energy v² / 2, which is how plans are made.
 */
public final class LongitudinalDynamics {
  private static final double STEEPEST_SINE = 0.9;
  private static final double POWER_PROBE = 1.05;

  private final Vehicle declared;
  private final VehicleEstimate estimate;
  private final double usualMass;
  private final Powertrain powertrain;

  /** The declared vehicle, corrected by an estimate. */
  public LongitudinalDynamics(Vehicle declared, VehicleEstimate estimate) {
    this(declared, Powertrain.of(declared), estimate);
  }

  /** The same with a powertrain that need not be the declared one. */
  public LongitudinalDynamics(Vehicle declared, Powertrain powertrain, VehicleEstimate estimate) {
    this(declared, powertrain, estimate, estimate.mass());
  }

  private LongitudinalDynamics(
      Vehicle declared, Powertrain powertrain, VehicleEstimate estimate, double usualMass) {
    this.declared = declared;
    this.powertrain = powertrain;
    this.estimate = estimate;
    this.usualMass = usualMass;
  }

  /** The same vehicle as it has turned out today. */
  public LongitudinalDynamics as(VehicleEstimate today) {
    return new LongitudinalDynamics(declared, powertrain, today, usualMass);
  }

  /** The same with no engine to brake it or to make it creep, if it may be asked to roll so. */
  public LongitudinalDynamics outOfGear() {
    PowertrainMode last = powertrain.modes().get(powertrain.modes().size() - 1);
    CommandMap map = estimate.commandMap();
    return last.isInGear()
        ? this
        : as(
            estimate.withActuator(
                new CommandMap(
                    last.maxForce(0), 0, map.deadband(), map.tractionGain(), map.brakeGain()),
                estimate.controls(),
                estimate.forceMeasured()));
  }

  public Powertrain powertrain() {
    return powertrain;
  }

  public Vehicle declared() {
    return declared;
  }

  public VehicleEstimate estimate() {
    return estimate;
  }

  public double mass() {
    return estimate.mass();
  }

  public double usualMass() {
    return usualMass;
  }

  /** Deceleration by drag over speed squared, in 1/m. */
  public double drag() {
    return estimate.dragFactor() / mass();
  }

  /** The force that holds a speed against a road load. */
  public double resistance(double load, double speed) {
    return load + drag() * speed * speed;
  }

  /** What a wind against the direction of travel adds to the load. */
  public double windLoad(double speed, double wind) {
    return drag() * windSquare(speed, wind);
  }

  /** What that wind adds to the square of the airspeed. */
  public static double windSquare(double speed, double wind) {
    return (speed + wind) * Math.abs(speed + wind) - speed * speed;
  }

  /** The kinetic energy after a distance under a constant force and load. */
  public double energyAfter(double energy, double force, double load, double distance) {
    double loss = drag() * distance;
    return (energy * (1 - loss) + distance * (force - load)) / (1 + loss);
  }

  /** The inverse of {@link #energyAfter}: the force that joins two kinetic energies. */
  public double forceBetween(double energy, double next, double load, double distance) {
    return (next - energy) / distance + load + drag() * (energy + next);
  }

  /** The most traction that a command can ask for at a speed. */
  public double declaredTraction(double speed) {
    double commanded = estimate.commandMap().tractionGain() * declared.maxForce();
    return Math.min(commanded, powertrain.maxForce(speed)) / mass();
  }

  /** The traction that is really there at a speed. */
  public double traction(double speed) {
    return Math.min(declaredTraction(speed), estimate.maxPower() / (mass() * Math.max(speed, 1)));
  }

  /** The brake limit, as a positive number. */
  public double maxBrake() {
    double real = estimate.commandMap().force(declared.minForce(), CommandMap.CREEP_SPEED);
    return -clamp(real, declared.minForce(), declared.minForce() / 2) / mass();
  }

  /** Gravity and rolling resistance for the sine of a road angle. */
  public double load(double sine) {
    return declared.roadLoad(sine) / declared.mass();
  }

  /** The inverse of {@link #load}, limited to angles that a road can have. */
  public double sine(double load) {
    double sine = 0;
    for (int i = 0; i < 3; i++) {
      sine = clamp(sine + (load - load(sine)) / Vehicle.GRAVITY, -STEEPEST_SINE, STEEPEST_SINE);
    }
    return sine;
  }

  /**
   * The most that the MPC may ask for: a little beyond a learned power limit, to have it tested.
   */
  public double probedTraction(double speed) {
    return Math.min(declaredTraction(speed), POWER_PROBE * traction(speed));
  }
}
