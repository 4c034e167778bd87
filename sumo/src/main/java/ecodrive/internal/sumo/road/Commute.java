package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.type.CarType;
import ecodrive.route.Route;

/** The trip that one vehicle makes every day, in SUMO's terms and as a road for the FMUs. */
public record Commute(String vehicleId, CarType type, Itinerary itinerary, Route route) {
  /** In m/s. */
  public double highestLimit() {
    return route.points().stream().mapToDouble(Route.Point::speedLimit).max().orElseThrow();
  }
}
