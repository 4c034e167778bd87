package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.List;

/**
 * What a powertrain can give and what it uses. The plant drives by one, the learner makes one from
 * a meter, and the planner chooses among its modes. Speeds are in m/s, forces in N at the wheels,
 * and rates in g/s of fuel or W of battery power.
 */
public interface Powertrain {
  /** The one that a vehicle declares: its map, or else the paper's formula. */
  static Powertrain of(Vehicle vehicle) {
    return vehicle.energyMap().isPresent()
        ? MapPowertrain.of(vehicle, vehicle.energyMap().get())
        : new FormulaPowertrain(vehicle);
  }

  EnergyMap.Source source();

  /** The ways in which it can run. With only one, its rate must be convex in the force. */
  List<PowertrainMode> modes();

  /** The fuel in g or the energy in J that a change of mode takes. */
  default double changeCost(PowertrainMode from, PowertrainMode to) {
    return 0;
  }

  /** For how long in s a change of gear takes the traction away. */
  default double torqueHole() {
    return 0;
  }

  /** The greatest traction. */
  double maxForce(double speed);

  /** The rate in the mode that it takes by itself, once the wheel force has settled. */
  double steadyRate(double speed, double force);

  /** The rate while the wheel force is still on its way to a commanded traction. */
  default double rate(double speed, double wheelForce, double traction) {
    return steadyRate(speed, chargedForce(wheelForce, traction));
  }

  /** The one of the two that the rate goes by. */
  default double chargedForce(double wheelForce, double command) {
    return wheelForce;
  }

  default boolean isElectric() {
    return source() == EnergyMap.Source.BATTERY;
  }
}
