package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.List;

/** The paper's six coefficients. They know no cut-off, so the powertrain is its own only mode. */
record FormulaPowertrain(Vehicle vehicle) implements Powertrain, PowertrainMode {
  /** The traction within a vehicle's limits of force and power. */
  static double limitOf(Vehicle vehicle, double speed) {
    return vehicle.maxForce() * speed > vehicle.maxPower()
        ? vehicle.maxPower() / speed
        : vehicle.maxForce();
  }

  @Override
  public EnergyMap.Source source() {
    return EnergyMap.Source.FUEL;
  }

  @Override
  public List<PowertrainMode> modes() {
    return List.of(this);
  }

  @Override
  public Kind kind() {
    return Kind.DRIVE;
  }

  @Override
  public double maxForce(double speed) {
    return limitOf(vehicle, speed);
  }

  @Override
  public double steadyRate(double speed, double force) {
    return vehicle.fuel().rate(speed, Math.max(0, force));
  }

  @Override
  public double rate(double speed, double force) {
    return steadyRate(speed, force);
  }

  /** The paper charges for the command. */
  @Override
  public double chargedForce(double wheelForce, double command) {
    return command;
  }
}
