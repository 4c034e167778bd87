package ecodrive.internal.proving;

import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/**
 * The truth of one trip, of which the controller is told nothing.
 *
 * @param headwind in m/s
 */
public record Day(Route route, Vehicle vehicle, double headwind, Wiring wiring, Traffic traffic) {
  /** A still day on a free road, with perfect signals. */
  public Day(Route route, Vehicle vehicle) {
    this(route, vehicle, 0, Wiring.IDEAL, Traffic.NONE);
  }

  public Day withHeadwind(double speed) {
    return new Day(route, vehicle, speed, wiring, traffic);
  }

  public Day with(Wiring other) {
    return new Day(route, vehicle, headwind, other, traffic);
  }

  public Day with(Traffic other) {
    return new Day(route, vehicle, headwind, wiring, other);
  }
}
