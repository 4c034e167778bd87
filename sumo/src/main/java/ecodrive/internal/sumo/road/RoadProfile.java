package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an itinerary into a road, lane by lane and through each junction.
 *
 * <p>Distance is the lanes' length, as on SUMO's odometer. The grade is that of their drawn shape,
 * as in SUMO's emission model. Where the two lengths differ, the heights give way.
 */
final class RoadProfile {
  /** The greatest distance between points, in m. */
  private static final double SPACING = 10;

  /** Anything steeper is a step between two lanes' shapes, and not a road. */
  private static final double STEEPEST_SINE = 0.35;

  /** A piece shorter than this, in m, gets no point of its own. */
  private static final double SHORTEST_PIECE = 0.05;

  private static final double SHORTEST_ROAD = 10;
  private static final double LONGEST_ROAD = 2e6;

  private final Traci traci;
  private final Network network;
  private final Itinerary itinerary;
  private final double maxSpeed;
  private final List<Route.Point> points = new ArrayList<>();
  private double distance;
  private double elevation;
  private double limit;
  private double pendingStop;

  private RoadProfile(Traci traci, Itinerary itinerary, double maxSpeed) {
    this.traci = traci;
    this.itinerary = itinerary;
    this.maxSpeed = maxSpeed;
    network = new Network(traci, itinerary.edges());
  }

  /** The road, with no limit above the vehicle's own {@code maxSpeed} in m/s. */
  static Route read(Traci traci, Itinerary itinerary, double maxSpeed) {
    return new RoadProfile(traci, itinerary, maxSpeed).read();
  }

  private Route read() {
    LaneId entered = itinerary.start().lane();
    double position = itinerary.start().position();
    elevation = traci.ask(Lanes.point(entered, position)).z();
    int last = itinerary.edges().size() - 1;
    for (int index = 0; index < last; index++) {
      LaneId lane = exitLane(index, entered);
      addEdge(index, lane, position, network.length(lane));
      Link link = network.linkAlong(lane, itinerary.edgesAfter(index)).orElseThrow();
      network.internalLanes(link).forEach(via -> addPiece(via, 0, network.length(via)));
      entered = link.to();
      position = 0;
    }
    addEdge(last, itinerary.destination().lane(), position, itinerary.destination().position());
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

  private void addEdge(int index, LaneId lane, double from, double to) {
    double position = from;
    for (Stop stop : itinerary.stops()) {
      if (stop.place().edgeIndex() == index) {
        addPiece(lane, position, stop.place().position());
        position = stop.place().position();
        pendingStop += stop.duration();
      }
    }
    addPiece(lane, position, to);
  }

  private void addPiece(LaneId lane, double from, double to) {
    if (to - from < SHORTEST_PIECE) {
      return;
    }
    if (!(distance + to - from <= LONGEST_ROAD)) {
      throw new IllegalArgumentException("the vehicle's route is longer than 2,000 km");
    }
    int parts = (int) Math.ceil((to - from) / SPACING);
    double run = (to - from) / parts;
    List<Supplier<Lanes.Point>> shape =
        IntStream.rangeClosed(0, parts)
            .mapToObj(i -> traci.askLater(Lanes.point(lane, Math.min(to, from + i * run))))
            .toList();
    limit = Math.min(maxSpeed, traci.ask(Lanes.speedLimit(lane)));
    for (int i = 0; i < parts; i++) {
      points.add(new Route.Point(distance, elevation, limit, pendingStop));
      pendingStop = 0;
      distance += run;
      elevation += run * sine(shape.get(i).get(), shape.get(i + 1).get());
    }
  }

  private static double sine(Lanes.Point from, Lanes.Point to) {
    double rise = to.z() - from.z();
    double length = Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), rise);
    return length == 0 ? 0 : Math.max(-STEEPEST_SINE, Math.min(STEEPEST_SINE, rise / length));
  }
}
