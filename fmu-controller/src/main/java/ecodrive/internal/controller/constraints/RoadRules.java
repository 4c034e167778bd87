package ecodrive.internal.controller.constraints;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A road's rules, without its grade.
 *
 * @param zones the speed limits, which cover the road without a gap
 * @param stops in order; the last is the end of the road
 */
public record RoadRules(List<Zone> zones, List<Stop> stops) {
  /** Stops closer together than this, in m, are one stop. */
  private static final double SHORTEST_LEG = 2;

  /** Speeds in bends are rounded down to steps of this, in m/s, which keeps the zones few. */
  private static final double BEND_STEP = 0.25;

  /** No bend needs less than a walking pace, in m/s. */
  private static final double SLOWEST_BEND = 1.5;

  /** A speed limit in m/s between two positions in m. */
  public record Zone(double from, double to, double limit) {}

  /** A position in m, and how long to stand there in s. */
  public record Stop(double position, double dwell) {}

  /**
   * The route's rules, with its bends as speed limits.
   *
   * @param lateralAcceleration the most that a bend may take, in m/s²
   */
  public static RoadRules of(Route route, double maxSpeed, double lateralAcceleration) {
    List<Zone> zones = new ArrayList<>();
    double from = 0;
    double limit = limitAt(route, 0, maxSpeed, lateralAcceleration);
    for (Route.Point point : route.points()) {
      double next = limitAt(route, point.distance(), maxSpeed, lateralAcceleration);
      if (next != limit) {
        zones.add(new Zone(from, point.distance(), limit));
        from = point.distance();
        limit = next;
      }
    }
    zones.add(new Zone(from, route.length(), limit));
    List<Stop> stops = new ArrayList<>();
    for (Route.Point point : route.stops()) {
      int last = stops.size() - 1;
      if (last >= 0 && point.distance() - stops.get(last).position() < SHORTEST_LEG) {
        stops.set(last, new Stop(stops.get(last).position(), stops.get(last).dwell + point.stop()));
      } else if (Math.min(point.distance(), route.length() - point.distance()) >= SHORTEST_LEG) {
        stops.add(new Stop(point.distance(), point.stop()));
      }
    }
    stops.add(new Stop(route.length(), 0));
    return new RoadRules(List.copyOf(zones), List.copyOf(stops));
  }

  private static double limitAt(Route route, double distance, double maxSpeed, double lateral) {
    double inBend = Math.sqrt(lateral / route.curvatureAt(distance));
    double rounded = Math.max(SLOWEST_BEND, Math.floor(inBend / BEND_STEP) * BEND_STEP);
    double limit = Math.min(maxSpeed, route.speedLimitAt(distance));
    return inBend < limit ? Math.min(limit, rounded) : limit;
  }

  public double length() {
    return stops.get(stops.size() - 1).position();
  }

  /** The zone at a position, and those after it that begin before another. */
  public List<Zone> zonesBetween(double from, double to) {
    int found =
        Collections.binarySearch(
            zones, new Zone(from, from, 0), Comparator.comparingDouble(Zone::from));
    int first = Math.max(0, found >= 0 ? found : -found - 2);
    int end = first + 1;
    while (end < zones.size() && zones.get(end).from() < to) {
      end++;
    }
    return zones.subList(first, end);
  }

  /** Tells trips under these rules from trips under others. Stored, so it must never change. */
  public long fingerprint() {
    DoubleStream.Builder values = DoubleStream.builder();
    zones.forEach(zone -> values.add(zone.to()).add(zone.limit()));
    stops.forEach(stop -> values.add(stop.position()).add(stop.dwell()));
    return Numbers.fingerprint(values.build().toArray());
  }
}
