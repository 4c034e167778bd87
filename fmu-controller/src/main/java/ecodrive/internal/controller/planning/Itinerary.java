package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.route.Route;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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
public record Itinerary(List<Zone> zones, List<Stop> stops) {
  /** Stops closer together than this, in m, are one stop. */
  private static final double SHORTEST_LEG = 2;

  /** A speed limit in m/s between two positions in m. */
  public record Zone(double from, double to, double limit) {}

  /** A position in m, and how long to stand there in s. */
  public record Stop(double position, double dwell) {}

  public static Itinerary of(Route route, double maxSpeed) {
    List<Zone> zones = new ArrayList<>();
    double from = 0;
    double limit = Math.min(maxSpeed, route.speedLimitAt(0));
    for (Route.Point point : route.points()) {
      double next = Math.min(maxSpeed, route.speedLimitAt(point.distance()));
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
    return new Itinerary(List.copyOf(zones), List.copyOf(stops));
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

  public void write(DataOutput out) throws IOException {
    out.writeInt(zones.size());
    for (Zone zone : zones) {
      out.writeDouble(zone.to());
      out.writeDouble(zone.limit());
    }
    out.writeInt(stops.size());
    for (Stop stop : stops) {
      out.writeDouble(stop.position());
      out.writeDouble(stop.dwell());
    }
  }

  public static Itinerary read(DataInput in) throws IOException {
    List<Zone> zones = new ArrayList<>();
    double end = 0;
    for (int left = Numbers.readCount(in); left > 0; left--) {
      Zone zone = new Zone(end, in.readDouble(), in.readDouble());
      check(zone.to() > end && zone.limit() > 0 && Double.isFinite(zone.to() + zone.limit()));
      zones.add(zone);
      end = zone.to();
    }
    List<Stop> stops = new ArrayList<>();
    double reached = 0;
    for (int left = Numbers.readCount(in); left > 0; left--) {
      Stop stop = new Stop(in.readDouble(), in.readDouble());
      check(stop.position() > reached && stop.dwell() >= 0 && Double.isFinite(stop.dwell()));
      stops.add(stop);
      reached = stop.position();
    }
    check(reached > 0 && reached == end);
    return new Itinerary(List.copyOf(zones), List.copyOf(stops));
  }

  private static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("the speed limits and stops do not describe a road");
    }
  }
}
