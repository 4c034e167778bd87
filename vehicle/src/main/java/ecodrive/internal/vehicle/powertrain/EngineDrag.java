package ecodrive.internal.vehicle.powertrain;

import java.util.OptionalDouble;

/**
 * The force with which an engine brakes while its fuel is cut off, in whatever gear it is in.
 *
 * @param gearing in rad/m, to which the cut-off is referred
 */
public record EngineDrag(double gearing, CutOff cutOff) {
  public static final EngineDrag UNKNOWN = new EngineDrag(1, CutOff.NONE);

  /** In N, at a speed in m/s and an engine speed in rad/s; empty where the fuel is not cut off. */
  public OptionalDouble force(double speed, double engineSpeed) {
    double referred = engineSpeed / gearing;
    return speed > 0 && cutOff.actsAt(referred)
        ? OptionalDouble.of(cutOff.edge(referred) * referred / speed)
        : OptionalDouble.empty();
  }
}
