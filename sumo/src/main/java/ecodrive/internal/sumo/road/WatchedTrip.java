package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The way that SUMO drives one of the user's vehicles, noted step by step. */
final class WatchedTrip {
  /** SUMO removes a vehicle at the end of its last lane, so ours stops this far short, in m. */
  private static final double END_CLEARANCE = 2;

  /** Stops closer together than this, in m, are one place. */
  private static final double SAME_PLACE = 5;

  private static final double STANDING = 0.1;

  private final Poller poller;
  private final String id;
  private final String type;
  private final boolean battery;
  private final int firstEdge;
  private final Map<Integer, LaneId> lanes = new HashMap<>();
  private final List<Stop> stops = new ArrayList<>();
  private @Nullable Place start;
  private @Nullable Place latest;
  private String routeId = "";
  private List<String> edges = List.of();
  private double standstill;

  /** For a vehicle that has just departed. */
  WatchedTrip(Poller poller, String id) {
    this.poller = poller;
    this.id = id;
    type = poller.traci().ask(Vehicles.type(id));
    battery = poller.traci().ask(Vehicles.hasBattery(id));
    firstEdge = poller.get(Vehicles.edgeIndex(id));
  }

  String id() {
    return id;
  }

  String type() {
    return type;
  }

  boolean hasBattery() {
    return battery;
  }

  boolean inGridlock() {
    return standstill > Scenario.LONGEST_STANDSTILL;
  }

  /** Notes where it is after a step of this length in s. */
  void observe(double step) {
    if (!poller.get(Vehicles.routeId(id)).equals(routeId)) {
      routeId = poller.get(Vehicles.routeId(id));
      edges = poller.traci().ask(Vehicles.edges(id)).stream().skip(firstEdge).toList();
    }
    int index = poller.get(Vehicles.edgeIndex(id)) - firstEdge;
    // It is on no edge of its route while it is parked, within a junction, or overtaking.
    Optional<LaneId> lane =
        poller.get(Vehicles.lane(id)).filter(on -> on.edge().equals(edges.get(index)));
    if (lane.isPresent()) {
      latest = new Place(index, lane.get(), poller.get(Vehicles.lanePosition(id)));
      start = start == null ? latest : start;
      lanes.put(index, lane.get());
    }
    boolean stands = poller.get(Vehicles.speed(id)) < STANDING;
    // SUMO also calls it a stop when a vehicle passes a waypoint.
    boolean atStop = stands && poller.get(Vehicles.atStop(id));
    standstill = stands && !atStop ? standstill + step : 0;
    if (atStop && latest != null) {
      addToStop(latest, step);
    }
  }

  private void addToStop(Place place, double time) {
    int last = stops.size() - 1;
    if (last >= 0 && stops.get(last).place().within(SAME_PLACE, place)) {
      stops.set(last, new Stop(place, stops.get(last).duration() + time));
    } else {
      stops.add(new Stop(place, time));
    }
  }

  /** TraCI does not tell where a vehicle will arrive, but SUMO's record of the trip does. */
  Optional<Itinerary> itinerary(TripInfo.End arrival, Network network) {
    int index = edges.lastIndexOf(arrival.lane().edge());
    if (index < 0) {
      return Optional.empty();
    }
    double furthest = Math.max(0, network.length(arrival.lane()) - END_CLEARANCE);
    Place end = new Place(index, arrival.lane(), Math.min(arrival.position(), furthest));
    Place from = start == null ? end : start;
    List<Stop> between =
        stops.stream()
            .filter(stop -> !stop.place().within(SAME_PLACE, from))
            .filter(stop -> !stop.place().within(SAME_PLACE, end))
            .toList();
    return Optional.of(new Itinerary(edges.subList(0, index + 1), from, between, end, lanes));
  }

  /** The lanes that it drove on. */
  List<LaneId> lanes() {
    return List.copyOf(new TreeMap<>(lanes).values());
  }
}
