package ecodrive.internal.proving.optimum;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;

/** The rate in g/s or W at which the plant uses energy, by its motion and its wheel force. */
final class Consumption {
  /** Of the table that spares a map's searches, in m/s. */
  private static final double SPEED_STEP = 0.125;

  private final Vehicle vehicle;
  private final Powertrain powertrain;
  private final double[] forces;
  private final double[][] table;

  /** Is quickest at these forces in N, up to a speed in m/s. */
  Consumption(Vehicle vehicle, double[] forces, double topSpeed) {
    this.vehicle = vehicle;
    this.forces = forces;
    powertrain = Powertrain.of(vehicle);
    table = new double[forces.length][(int) (topSpeed / SPEED_STEP) + 2];
    for (int level = 0; level < forces.length; level++) {
      for (int i = 0; i < table[level].length; i++) {
        table[level][i] = powertrain.steadyRate(i * SPEED_STEP, forces[level]);
      }
    }
  }

  /** The rate at a force, which is usually that of a level. */
  double rate(double speed, double acceleration, double force, int level) {
    if (vehicle.energyMap().isEmpty()) {
      return byFormula(speed, acceleration, Math.max(0, force));
    }
    if (force != forces[level]) {
      return powertrain.steadyRate(speed, force);
    }
    double place = speed / SPEED_STEP;
    int i = (int) place;
    return table[level][i] + (place - i) * (table[level][i + 1] - table[level][i]);
  }

  /**
   * The formula charges c(v) on the command F + tau F'. Over a trip, c tau F' integrates by parts
   * to -tau F c'(v) v': traction is paid for at the speed of a lag earlier.
   */
  private double byFormula(double speed, double acceleration, double traction) {
    FuelModel fuel = vehicle.fuel();
    double slope = fuel.c1() + 2 * fuel.c2() * speed;
    return fuel.rate(speed, traction)
        - vehicle.forceTimeConstant() * traction * slope * acceleration;
  }

  /** What a joule at the wheels costs at 15 m/s and half load, in g or J. */
  double ofAJoule() {
    double speed = 15;
    double most = vehicle.energyMap().map(map -> map.maxForce(speed)).orElse(vehicle.maxForce());
    double extra = powertrain.steadyRate(speed, most / 2) - powertrain.steadyRate(speed, 0);
    return extra / (speed * most / 2);
  }

  /** The rate while rolling slowly. */
  double idle() {
    return powertrain.steadyRate(5, 0);
  }
}
