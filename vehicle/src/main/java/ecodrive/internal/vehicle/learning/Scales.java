package ecodrive.internal.vehicle.learning;

import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;

/**
 * The units in which cars and trucks look alike, so that one prior serves them all.
 *
 * @param force in N, that accelerates the vehicle by a tenth of gravity
 * @param rate in g/s or W, that a usual powertrain spends on this force at {@link #SPEED}
 * @param oneGear whether the engine turns with the speed, where a gearbox would change up
 */
record Scales(Source source, double force, double rate, boolean oneGear) {
  /** In m/s. */
  static final double SPEED = 15;

  /** A marginal efficiency of 36 %, in g/J. */
  private static final double FUEL_PER_JOULE = 6.5e-5;

  private static final double BATTERY_PER_JOULE = 1.1;

  /** Forces are told apart in equal steps of their square root: 15 N where a car's engine drags. */
  private static final double LEVELS_PER_ROOT = 55;

  static Scales of(Source source, Vehicle vehicle) {
    double force = vehicle.mass() * Vehicle.GRAVITY / 10;
    double joule = source == Source.FUEL ? FUEL_PER_JOULE : BATTERY_PER_JOULE;
    return new Scales(source, force, joule * force * SPEED, false);
  }

  Scales inOneGear() {
    return new Scales(source, force, rate, true);
  }

  boolean isElectric() {
    return source == Source.BATTERY;
  }

  /** A force in N on a scale that is finest around zero. */
  double levelOf(double newtons) {
    return Math.signum(newtons) * LEVELS_PER_ROOT * Math.sqrt(Math.abs(newtons) / force);
  }

  /** The inverse of {@link #levelOf}. */
  double forceAt(double level) {
    return force * level * Math.abs(level) / (LEVELS_PER_ROOT * LEVELS_PER_ROOT);
  }
}
