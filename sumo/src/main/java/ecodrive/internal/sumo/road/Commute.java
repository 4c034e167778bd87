package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.type.CarType;
import ecodrive.route.Route;
import java.util.Set;

/**
 * The trip that one vehicle makes every day, in SUMO's terms and as a road for the controller.
 *
 * @param way the edges of that road, with those within its junctions
 */
public record Commute(
    String vehicleId, CarType type, Itinerary itinerary, Route route, Set<String> way) {
  /** In m/s. */
  public double highestLimit() {
    return route.points().stream().mapToDouble(Route.Point::speedLimit).max().orElseThrow();
  }
}
