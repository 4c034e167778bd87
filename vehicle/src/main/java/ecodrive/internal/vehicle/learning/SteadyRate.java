package ecodrive.internal.vehicle.learning;

/** A powertrain's energy use while speed and force are held. */
@FunctionalInterface
public interface SteadyRate {
  /** The rate in g/s or W at a speed in m/s and a wheel force in N. */
  double at(double speed, double force);
}
