package ecodrive.internal.vehicle;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * What a vehicle's powertrain uses and what it can give: the one energy model behind the plant, the
 * planner and the MPC. It is the vehicle's map, or else the paper's six coefficients.
 */
public final class Powertrain {
  private final Vehicle vehicle;
  private final @Nullable EnergyMap map;

  public Powertrain(Vehicle vehicle) {
    this.vehicle = vehicle;
    map = vehicle.energyMap().orElse(null);
  }

  public boolean isElectric() {
    return map != null && map.source() == EnergyMap.Source.BATTERY;
  }

  /** Whether the rate follows the wheel force, as on a map, and not the commanded traction. */
  public boolean isMapped() {
    return map != null;
  }

  /** The rate in g/s or W at a speed in m/s, a wheel force in N and a commanded traction in N. */
  public double rate(double speed, double wheelForce, double traction) {
    return map == null ? vehicle.fuel().rate(speed, traction) : map.rate(speed, wheelForce);
  }

  /** The rate once the wheel force has settled on its command. */
  public double steadyRate(double speed, double force) {
    return rate(speed, force, Math.max(0, force));
  }

  /** The greatest traction in N at a speed in m/s. */
  public double maxForce(double speed) {
    return Math.min(vehicle.maxForce(), forceAtFullPower(speed));
  }

  /** A wheel force in N, cut to what the power limit or the map allows at a speed in m/s. */
  double withinPower(double speed, double force) {
    // This spares the integrator most of its divisions.
    boolean wellWithin = map == null && force * speed < 0.99 * vehicle.maxPower();
    return wellWithin ? force : Math.min(force, forceAtFullPower(speed));
  }

  /** The wheel force in N at which the power limit or the map ends; infinite if neither does. */
  double forceAtFullPower(double speed) {
    double force = speed > 0 ? vehicle.maxPower() / speed : Double.POSITIVE_INFINITY;
    return map == null ? force : Math.min(force, Math.max(0, map.maxForce(speed)));
  }
}
