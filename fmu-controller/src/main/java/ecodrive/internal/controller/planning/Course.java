package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Itinerary.Stop;
import ecodrive.internal.controller.planning.Itinerary.Zone;
import java.util.ArrayList;
import java.util.List;

/**
 * A vehicle on a road, cut into legs: what every plan and reference speed is made from.
 *
 * @param comfortWeight the cost of a second in which the force per mass changes by 1 m/s³
 */
public record Course(
    VehicleModel vehicle,
    RoadLoad road,
    Itinerary itinerary,
    Caution caution,
    double comfortWeight,
    List<Leg> legs) {
  /** The vehicle aims this far, in m, before each stop, so that an error is no overshoot. */
  public static final double STOP_SHORT = 0.3;

  /** In steps. What a corner can still be cut by between two steps is within the speed margin. */
  private static final double WIDENING = 0.8;

  private static final double SHORTEST_CELL = 10;
  private static final int MAX_CELLS = 12_000;

  /**
   * Lays the course out.
   *
   * @param step of the prediction, in s. Limits are only checked that often, so each is made to
   *     hold a little longer at both ends.
   */
  public static Course of(
      VehicleModel vehicle,
      RoadLoad road,
      Itinerary itinerary,
      Caution caution,
      double comfortWeight,
      double step) {
    List<Zone> widened = itinerary.zones().stream().map(zone -> widen(zone, step)).toList();
    double cell = Math.max(SHORTEST_CELL, itinerary.length() / MAX_CELLS);
    List<Leg> legs = new ArrayList<>();
    double from = 0;
    for (Stop stop : itinerary.stops()) {
      double to = Math.max(stop.position() - STOP_SHORT, (from + stop.position()) / 2);
      Leg leg = new Leg(from, to, stop.dwell(), cell, within(widened, from, to), road);
      leg.brakeBackwards(load -> caution.plannedBraking(vehicle, load), caution::speedMargin);
      legs.add(leg);
      from = to;
    }
    return new Course(vehicle, road, itinerary, caution, comfortWeight, List.copyOf(legs));
  }

  private static Zone widen(Zone zone, double step) {
    double by = WIDENING * step * zone.limit();
    return new Zone(zone.from() - by, zone.to() + by, zone.limit());
  }

  private static List<Zone> within(List<Zone> zones, double from, double to) {
    return zones.stream().filter(zone -> zone.to() > from && zone.from() < to).toList();
  }
}
