package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Point;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an itinerary into a road, lane by lane and through each junction.
 *
 * <p>Distance is the lanes' length, as on SUMO's odometer. The grade is that of their drawn shape,
 * as in SUMO's emission model. Where the two lengths differ, the heights give way.
 *
 * <p>Where the road gives way, SUMO's drivers slow until they could stop within the distance from
 * which they see the other traffic. That becomes a short limit, so the controller plans for it.
 */
final class RoadProfile {
  /** The greatest distance between points, in m. */
  private static final double SPACING = 10;

  /** Anything steeper is a step between two lanes' shapes, and not a road. */
  private static final double STEEPEST_SINE = 0.35;

  /** A piece shorter than this, in m, gets no point of its own. */
  private static final double SHORTEST_PIECE = 0.05;

  /** The states of links that always give way: a minor road, and one of equal rank. */
  private static final String GIVE_WAY = "m=";

  /** Those of a stop sign and an all-way stop, where nobody goes by the view. */
  private static final String STOP_FIRST = "sw";

  /** The length in m of the limit before such a link, and its lowest speed in m/s. */
  private static final double SIGHT_LENGTH = 2;

  private static final double LEAST_SIGHT_SPEED = 2;

  private static final double SHORTEST_ROAD = 10;
  private static final double LONGEST_ROAD = 2e6;
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  private final Traci traci;
  private final Network network;
  private final Itinerary itinerary;
  private final CarType type;
  private final List<Route.Point> points = new ArrayList<>();
  private final Set<String> way = new HashSet<>();
  private double distance;
  private double elevation;
  private double limit;
  private double pendingStop;

  private RoadProfile(Traci traci, Network network, Itinerary itinerary, CarType type) {
    this.traci = traci;
    this.itinerary = itinerary;
    this.type = type;
    this.network = network.forClass(type.vehicleClass());
  }

  /** The commute, with no limit above the type's own top speed. */
  static Commute read(Traci traci, Network network, String id, Itinerary itinerary, CarType type) {
    RoadProfile profile = new RoadProfile(traci, network, itinerary, type);
    return new Commute(id, type, itinerary, profile.read(), Set.copyOf(profile.way));
  }

  private Route read() {
    LaneId entered = itinerary.start().lane();
    double position = itinerary.start().position();
    elevation = traci.ask(Lanes.point(entered, position)).z();
    int last = itinerary.edges().size() - 1;
    for (int index = 0; index < last; index++) {
      LaneId lane = exitLane(index, entered);
      Link link = network.linkAlong(lane, itinerary.edgesAfter(index)).orElseThrow();
      addApproach(index, lane, position, link);
      network.internalLanes(link).forEach(via -> addPiece(via, 0, network.length(via), NO_CAP));
      entered = link.to();
      position = 0;
    }
    addEdge(
        last, itinerary.destination().lane(), position, itinerary.destination().position(), NO_CAP);
    if (distance < SHORTEST_ROAD) {
      throw new IllegalArgumentException("the vehicle's route is shorter than 10 m");
    }
    points.add(new Route.Point(distance, elevation, limit, 0));
    return new Route(points);
  }

  /** A lane that leads on: the one that SUMO's driver took, if known. */
  private LaneId exitLane(int index, LaneId entered) {
    Stream<LaneId> others = network.lanes(entered.edge()).stream();
    List<String> onward = itinerary.edgesAfter(index);
    return Stream.concat(Stream.of(itinerary.lanes().get(index), entered), others)
        .filter(Objects::nonNull)
        .filter(lane -> network.linkAlong(lane, onward).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the route has a gap from edge '%s' to '%s'"
                        .formatted(entered.edge(), onward.get(0))));
  }

  private void addApproach(int index, LaneId lane, double from, Link link) {
    double line = network.length(lane);
    boolean stopSign = STOP_FIRST.indexOf(link.state()) >= 0;
    double view = stopSign ? 0 : network.visibility(lane, link);
    double sightSpeed = Math.max(LEAST_SIGHT_SPEED, Math.sqrt(2 * type.deceleration() * view));
    // A turn with a waiting place inside the junction gives way there, at the turn's own limit.
    boolean givesWay =
        GIVE_WAY.indexOf(link.state()) >= 0 && !network.leadsToWaitingPlace(link.next());
    if (!(givesWay || stopSign) || sightSpeed >= traci.ask(Lanes.speedLimit(lane))) {
      addEdge(index, lane, from, line, NO_CAP);
      return;
    }
    double slow = Math.max(from, line - view - SIGHT_LENGTH);
    double clear = Math.min(line, slow + SIGHT_LENGTH);
    addEdge(index, lane, from, slow, NO_CAP);
    addEdge(index, lane, slow, clear, sightSpeed);
    addEdge(index, lane, clear, line, NO_CAP);
  }

  /** The cap is a speed in m/s that holds beside the lane's limit. */
  private void addEdge(int index, LaneId lane, double from, double to, double sightCap) {
    double cap = Math.min(sightCap, itinerary.classLimits().getOrDefault(index, NO_CAP));
    double position = from;
    for (Stop stop : itinerary.stops()) {
      double at = stop.place().position();
      if (stop.place().edgeIndex() == index && at > from && at <= to) {
        addPiece(lane, position, at, cap);
        position = at;
        pendingStop += stop.duration();
      }
    }
    addPiece(lane, position, to, cap);
  }

  private void addPiece(LaneId lane, double from, double to, double cap) {
    way.add(lane.edge());
    if (to - from < SHORTEST_PIECE) {
      return;
    }
    if (!(distance + to - from <= LONGEST_ROAD)) {
      throw new IllegalArgumentException("the vehicle's route is longer than 2,000 km");
    }
    int parts = (int) Math.ceil((to - from) / SPACING);
    double run = (to - from) / parts;
    List<Answer<Point>> shape =
        IntStream.rangeClosed(0, parts)
            .mapToObj(i -> traci.askLater(Lanes.point(lane, Math.min(to, from + i * run))))
            .toList();
    limit = Math.min(Math.min(cap, type.maxSpeed()), traci.ask(Lanes.speedLimit(lane)));
    for (int i = 0; i < parts; i++) {
      points.add(new Route.Point(distance, elevation, limit, pendingStop));
      pendingStop = 0;
      distance += run;
      elevation += run * sine(shape.get(i).get(), shape.get(i + 1).get());
    }
  }

  private static double sine(Point from, Point to) {
    double rise = to.z() - from.z();
    double length = Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), rise);
    return length == 0 ? 0 : Math.max(-STEEPEST_SINE, Math.min(STEEPEST_SINE, rise / length));
  }
}
