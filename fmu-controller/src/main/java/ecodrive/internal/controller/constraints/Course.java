package ecodrive.internal.controller.constraints;

import ecodrive.internal.controller.constraints.RoadRules.Stop;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.trip.Comfort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A vehicle on a road, cut into legs between the stops: what every plan is made on. */
public record Course(
    LongitudinalDynamics vehicle,
    EnergyModel energy,
    RoadLoad road,
    RoadRules rules,
    Margins margins,
    Comfort comfort,
    List<Leg> legs) {
  private static final double SHORTEST_CELL = 10;
  private static final int MAX_CELLS = 12_000;

  /**
   * Lays the course out.
   *
   * @param step of the prediction, in s
   */
  public static Course of(
      LongitudinalDynamics vehicle,
      EnergyModel energy,
      RoadLoad road,
      RoadRules rules,
      Margins margins,
      Comfort comfort,
      double step) {
    List<Zone> extended = rules.zones().stream().map(zone -> extend(zone, step)).toList();
    double cell = Math.max(SHORTEST_CELL, rules.length() / MAX_CELLS);
    DoubleUnaryOperator braking =
        load -> Math.min(comfort.maxDeceleration(), margins.plannedBraking(vehicle, load));
    List<Leg> legs = new ArrayList<>();
    double from = 0;
    for (Stop stop : rules.stops()) {
      double to = Math.max(stop.position() - Margins.STOP_SHORT, (from + stop.position()) / 2);
      legs.add(new Leg(from, to, cell, within(extended, from, to), road, margins, braking));
      from = to;
    }
    return new Course(vehicle, energy, road, rules, margins, comfort, List.copyOf(legs));
  }

  /** The index of the leg that a position is on; the first or the last one beyond the road. */
  public int legAt(double position) {
    int found =
        Collections.binarySearch(
            rules.stops(), new Stop(position, 0), Comparator.comparingDouble(Stop::position));
    return Math.min(legs.size() - 1, found >= 0 ? found : -found - 1);
  }

  private static Zone extend(Zone zone, double step) {
    double by = Margins.LIMIT_EXTENSION * step * zone.limit();
    return new Zone(zone.from() - by, zone.to() + by, zone.limit());
  }

  private static List<Zone> within(List<Zone> zones, double from, double to) {
    return zones.stream().filter(zone -> zone.to() > from && zone.from() < to).toList();
  }
}
