package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A road's rules, without its grade, and how a trip on it begins and ends.
 *
 * @param sections what the route says of the speed, whatever the settings
 * @param expected the limits that earlier trips were told of on the way
 * @param zones all speed limits, which cover the road without a gap
 * @param stops in order; the last is the end of the road
 */
public record RoadRules(
    List<Section> sections,
    List<Zone> expected,
    List<Zone> zones,
    List<Stop> stops,
    Start start,
    Finish finish) {
  /** Stops closer together than this, in m, are one stop. */
  private static final double SHORTEST_LEG = 2;

  /** Speeds in bends are rounded down to steps of this, in m/s, which keeps the zones few. */
  private static final double BEND_STEP = 0.25;

  /** No bend needs less than a walking pace, in m/s. */
  private static final double SLOWEST_BEND = 1.5;

  /** A speed limit in m/s, which may be infinite, and a curvature in 1/m, from a position on. */
  public record Section(double from, double speedLimit, double curvature) {
    private boolean continues(Section before) {
      return speedLimit == before.speedLimit && curvature == before.curvature;
    }

    private double limitUnder(double maxSpeed, double lateralAcceleration) {
      double inBend = Math.sqrt(lateralAcceleration / curvature);
      double rounded = Math.max(SLOWEST_BEND, Math.floor(inBend / BEND_STEP) * BEND_STEP);
      double limit = Math.min(maxSpeed, speedLimit);
      return inBend < limit ? Math.min(limit, rounded) : limit;
    }
  }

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
    List<Section> sections = new ArrayList<>();
    for (Route.Point point : route.points()) {
      double at = point.distance();
      Section section = new Section(at, route.speedLimitAt(at), route.curvatureAt(at));
      if (sections.isEmpty()
          || (at < route.length() && !section.continues(sections.get(sections.size() - 1)))) {
        sections.add(section);
      }
    }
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
    return new RoadRules(
            List.copyOf(sections),
            List.of(),
            List.of(),
            List.copyOf(stops),
            Start.AT_ORIGIN,
            Finish.AT_REST)
        .limitedTo(maxSpeed, lateralAcceleration);
  }

  /** The rules of a trip with these settings, from the start of the road. */
  public static RoadRules of(Settings settings, Route route) {
    return of(route, settings.maxSpeed(), settings.comfort().lateralAcceleration())
        .with(settings.finish());
  }

  /** The rules under another top speed and lateral acceleration. */
  public RoadRules limitedTo(double maxSpeed, double lateralAcceleration) {
    List<Zone> limits = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      double to = i + 1 < sections.size() ? sections.get(i + 1).from() : length();
      extend(limits, to, sections.get(i).limitUnder(maxSpeed, lateralAcceleration));
    }
    RoadRules rules = with(limits);
    for (Zone zone : expected) {
      rules = rules.loweredTo(zone);
    }
    return rules;
  }

  private RoadRules loweredTo(Zone lower) {
    List<Zone> limits = new ArrayList<>();
    for (Zone zone : zones) {
      double from = clamp(lower.from(), zone.from(), zone.to());
      double to = clamp(lower.to(), zone.from(), zone.to());
      if (from > zone.from()) {
        extend(limits, from, zone.limit());
      }
      if (to > from) {
        extend(limits, to, Math.min(zone.limit(), lower.limit()));
      }
      if (zone.to() > to) {
        extend(limits, zone.to(), zone.limit());
      }
    }
    return with(limits);
  }

  /** The rules with other limits expected on the way. */
  public RoadRules expecting(List<Zone> limits, Tunables tunables) {
    return limits.equals(expected)
        ? this
        : new RoadRules(sections, limits, zones, stops, start, finish)
            .limitedTo(tunables.maxSpeed(), tunables.comfort().lateralAcceleration());
  }

  /**
   * Other limits from where the vehicle is. One that it is too fast for comes down in steps, so
   * that a new setting is no emergency.
   *
   * @param deceleration that the steps ask for, in m/s²
   */
  public RoadRules changingTo(RoadRules next, State vehicle, double deceleration) {
    List<Zone> limits = new ArrayList<>();
    double from = clamp(vehicle.position(), 0, length());
    double step = Math.min(vehicle.speed(), highestLimit()) + Margins.NEW_LIMIT_HEADROOM;
    while (step > 0 && from < length()) {
      double to = from + step * (limits.isEmpty() ? Margins.NEW_LIMIT_NOTICE : 1);
      for (Zone zone : next.zonesBetween(from, to)) {
        double end = Math.min(to, zone.to());
        double allowed = Math.min(step, lowestLimit(Math.max(from, zone.from()), end));
        extend(
            limits,
            end,
            vehicle.speed() > zone.limit() ? Math.max(zone.limit(), allowed) : zone.limit());
      }
      from = to;
      step -= deceleration;
    }
    next.zonesBetween(from, length()).forEach(zone -> extend(limits, zone.to(), zone.limit()));
    return with(limits);
  }

  private double highestLimit() {
    return zones.stream().mapToDouble(Zone::limit).max().orElse(0);
  }

  private double lowestLimit(double from, double to) {
    return zonesBetween(from, to).stream().mapToDouble(Zone::limit).min().orElse(0);
  }

  /** Carries zones on up to a position. */
  private static void extend(List<Zone> zones, double to, double limit) {
    int last = zones.size() - 1;
    if (last < 0) {
      zones.add(new Zone(0, to, limit));
    } else if (zones.get(last).limit() == limit) {
      zones.set(last, new Zone(zones.get(last).from(), to, limit));
    } else if (to > zones.get(last).to()) {
      zones.add(new Zone(zones.get(last).to(), to, limit));
    }
  }

  public RoadRules with(List<Zone> other) {
    return new RoadRules(sections, expected, List.copyOf(other), stops, start, finish);
  }

  public RoadRules with(Finish other) {
    return new RoadRules(sections, expected, zones, stops, start, other);
  }

  /** The rules from another start. One at or beyond the end leaves the shortest leg. */
  public RoadRules from(Start other) {
    return from(other, legAt(other.position()));
  }

  /** The rules from another start, which is held within a leg. */
  public RoadRules from(Start other, int leg) {
    double earliest = leg == 0 ? 0 : stops.get(leg - 1).position() - Margins.STOP_SHORT;
    double position =
        Math.max(earliest, Math.min(other.position(), stops.get(leg).position() - SHORTEST_LEG));
    return new RoadRules(
        sections, expected, zones, stops, new Start(position, other.speed()), finish);
  }

  /** The index of the first stop after the start. */
  public int firstLeg() {
    return legAt(start.position());
  }

  private int legAt(double position) {
    int leg = 0;
    while (leg + 1 < stops.size() && stops.get(leg).position() < position + SHORTEST_LEG / 2) {
      leg++;
    }
    return leg;
  }

  /** How the leg that ends at a stop does so. */
  public Finish finishOf(int leg) {
    return leg + 1 < stops.size() ? Finish.AT_REST : finish;
  }

  /** From the start to the end, in m. */
  public double distance() {
    return length() - start.position();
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
    if (finish.isAtSpeed()) {
      values.add(finish.speed());
    }
    return Numbers.fingerprint(values.build().toArray());
  }
}
