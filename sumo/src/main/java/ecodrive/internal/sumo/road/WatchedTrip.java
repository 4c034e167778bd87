package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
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
  /** A stop at either end of the trip is taken to be this far within it, in m. */
  private static final double WITHIN = 2;

  /** Stops closer together than this, in m, are one place. */
  private static final double SAME_PLACE = 5;

  private static final double STANDING = 0.1;

  private final Poller poller;
  private final String id;
  private final String type;
  private final boolean battery;
  private final int firstEdge;
  private final Map<Integer, LaneId> lanes = new HashMap<>();
  private final Map<Integer, Double> classLimits = new HashMap<>();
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
    battery = poller.traci().ask(Vehicles.hasDevice(id, "battery"));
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
      if (!lane.get().equals(lanes.put(index, lane.get()))) {
        noteClassLimit(index, lane.get());
      }
    }
    boolean stands = poller.get(Vehicles.speed(id)) < STANDING;
    // SUMO also calls it a stop when a vehicle passes a waypoint.
    boolean atStop = stands && poller.get(Vehicles.atStop(id));
    standstill = stands && !atStop ? standstill + step : 0;
    if (atStop && latest != null) {
      addToStop(latest, step);
    }
  }

  /** TraCI tells no lane's limit for a class, but only what the vehicle on it may drive. */
  private void noteClassLimit(int index, LaneId lane) {
    Traci traci = poller.traci();
    Answer<Double> allowed = traci.askLater(Vehicles.allowedSpeed(id));
    Answer<Double> factor = traci.askLater(Vehicles.get(id, Property.SPEED_FACTOR));
    Answer<Double> top = traci.askLater(Vehicles.get(id, Property.MAX_SPEED));
    double usual = Math.min(traci.ask(Lanes.speedLimit(lane)) * factor.get(), top.get());
    if (allowed.get() < usual - STANDING) {
      classLimits.put(index, allowed.get() / factor.get());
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
  Optional<Itinerary> itinerary(TripInfo.End arrival) {
    int index = edges.lastIndexOf(arrival.lane().edge());
    if (index < 0) {
      return Optional.empty();
    }
    Place end = new Place(index, arrival.lane(), arrival.position());
    Place from = start == null ? end : start;
    List<Stop> between = stops.stream().map(stop -> between(from, end, stop)).toList();
    return Optional.of(
        new Itinerary(edges.subList(0, index + 1), from, between, end, lanes, classLimits));
  }

  /** A road has no stop at its ends, but the time of such a stop is part of the trip. */
  private static Stop between(Place start, Place end, Stop stop) {
    Place place = stop.place();
    double position = place.position();
    if (place.within(WITHIN, start)) {
      position = start.position() + WITHIN;
    } else if (place.within(WITHIN, end)) {
      position = end.position() - WITHIN;
    }
    return new Stop(new Place(place.edgeIndex(), place.lane(), position), stop.duration());
  }

  /** The lanes that it drove on. */
  List<LaneId> lanes() {
    return List.copyOf(new TreeMap<>(lanes).values());
  }
}
