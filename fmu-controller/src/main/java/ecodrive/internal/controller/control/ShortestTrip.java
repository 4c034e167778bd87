package ecodrive.internal.controller.control;

import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/** How quickly a road can be driven. */
public final class ShortestTrip {
  private ShortestTrip() {}

  /** The shortest deadline in s that could work, given the route's elevation, limits and stops. */
  public static double time(Vehicle vehicle, Route route, double maxSpeed) {
    double time = maxSpeed * vehicle.mass() / vehicle.maxForce();
    for (double position = 0; position < route.length(); position++) {
      time += 1 / Math.min(maxSpeed, route.speedLimitAt(position));
    }
    return time + route.stops().stream().mapToDouble(stop -> stop.stop() + 15).sum();
  }
}
