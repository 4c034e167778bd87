package ecodrive.internal.proving.optimum;

import ecodrive.internal.proving.Scenario;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/**
 * A trip from rest to rest with no stop on the way.
 *
 * @param duration in s
 * @param maxSpeed in m/s, beside the route's own limits
 */
public record Task(Route route, Vehicle vehicle, double duration, double maxSpeed) {
  public Task {
    if (route.stops().stream().anyMatch(p -> p.distance() > 0 && p.distance() < route.length())) {
      throw new IllegalArgumentException("a yardstick takes no stop on the way");
    }
  }

  /** The trip that ends at a scenario's deadline. */
  public static Task of(Scenario scenario) {
    return new Task(scenario.route(), scenario.vehicle(), scenario.deadline(), scenario.maxSpeed());
  }

  /** The same trip, at no more than a speed in m/s. */
  public Task below(double speed) {
    return new Task(route, vehicle, duration, Math.min(maxSpeed, speed));
  }

  /** The speed limit in m/s at a position in m. */
  double limitAt(double position) {
    return Math.min(maxSpeed, route.speedLimitAt(position));
  }
}
