package ecodrive.internal.proving;

import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/**
 * The truth of one trip, of which the controller is told nothing.
 *
 * @param headwind in m/s
 */
public record Day(
    Route route,
    Vehicle vehicle,
    double headwind,
    Wiring wiring,
    Traffic traffic,
    MotionState start,
    Meter meter) {
  /** A still day on a free road, with perfect signals and no meter. */
  public Day(Route route, Vehicle vehicle) {
    this(route, vehicle, 0, Wiring.IDEAL, Traffic.NONE, MotionState.AT_START, Meter.NONE);
  }

  public Day withHeadwind(double speed) {
    return new Day(route, vehicle, speed, wiring, traffic, start, meter);
  }

  public Day with(Wiring other) {
    return new Day(route, vehicle, headwind, other, traffic, start, meter);
  }

  public Day with(Traffic other) {
    return new Day(route, vehicle, headwind, wiring, other, start, meter);
  }

  public Day withMeter(Meter other) {
    return new Day(route, vehicle, headwind, wiring, traffic, start, other);
  }

  public Day startingAt(double position, double speed) {
    return new Day(
        route, vehicle, headwind, wiring, traffic, new MotionState(position, speed, 0, 0), meter);
  }
}
