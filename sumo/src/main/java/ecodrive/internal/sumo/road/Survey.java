package ecodrive.internal.sumo.road;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds a vehicle's commute by watching SUMO drive it once. So it does not matter how the user
 * defined it: as a vehicle, a trip that SUMO routes, or one of a flow.
 */
public final class Survey {
  /** The petrol car to which the default fuel coefficients were fitted; SUMO ships it. */
  public static final String DEFAULT_EMISSION_CLASS = "PHEMlight/PC_G_EU4";

  /** SUMO removes a vehicle at the end of its last lane, so ours stops this far short, in m. */
  private static final double END_CLEARANCE = 2;

  /** Stops closer together than this, in m, are one place. */
  private static final double SAME_PLACE = 5;

  private static final double STANDING = 0.1;
  private static final int TRIP_INFO_MEGABYTES = 200;
  private static final String TRIP_INFO = "trip.xml";

  private final Scenario scenario;
  private final int seed;
  private final String id;
  private final List<Place> places = new ArrayList<>();
  private final List<Stop> stops = new ArrayList<>();
  private List<String> edges = List.of();

  private Survey(Scenario scenario, int seed) {
    this.scenario = scenario;
    this.seed = seed;
    id = scenario.vehicleId();
  }

  /** The commute as the vehicle drives it in the traffic of this seed. */
  public static Commute of(Scenario scenario, int seed) {
    try (Scratch folder = Scratch.create()) {
      return new Survey(scenario, seed).run(folder.path());
    }
  }

  private Commute run(Path folder) {
    String output = "--tripinfo-output=" + folder.resolve(TRIP_INFO);
    try (Sumo sumo = scenario.start(seed, output, "--device.tripinfo.explicit=" + id)) {
      Traci traci = sumo.traci();
      scenario.awaitDeparture(traci);
      int firstEdge = traci.ask(Vehicles.edgeIndex(id));
      double minGap = traci.ask(Vehicles.minGap(id));
      double maxSpeed = traci.ask(Vehicles.maxSpeed(id));
      String ownClass = traci.ask(Vehicles.emissionClass(id));
      watchUntilArrival(traci, firstEdge);
      sumo.finish();

      // A fresh run has the network's own limits, before any variable sign has changed them.
      try (Sumo fresh = scenario.start(seed)) {
        Place end = destination(folder.resolve(Scenario.OUTPUT_PREFIX + TRIP_INFO), fresh.traci());
        Itinerary itinerary = itinerary(end);
        Route route = RoadProfile.read(fresh.traci(), itinerary, maxSpeed);
        String emissionClass = ownClass.startsWith("PHEMlight") ? ownClass : DEFAULT_EMISSION_CLASS;
        return new Commute(scenario, itinerary, route, minGap, emissionClass);
      }
    }
  }

  private void watchUntilArrival(Traci traci, int firstEdge) {
    double step = traci.ask(Simulation.stepLength());
    String route = "";
    for (long steps = 0; steps * step < Scenario.LONGEST_WAIT; steps++) {
      Supplier<String> routeNow = traci.askLater(Vehicles.routeId(id));
      observe(traci, firstEdge, step);
      if (!routeNow.get().equals(route)) {
        route = routeNow.get();
        edges = traci.ask(Vehicles.edges(id)).stream().skip(firstEdge).toList();
      }
      traci.step();
      Supplier<List<String>> arrived = traci.askLater(Simulation.arrived());
      scenario.requireNoTeleport(traci, seed, id);
      if (arrived.get().contains(id)) {
        return;
      }
    }
    throw scenario.lost(traci, seed, "has not arrived after 24 hours");
  }

  private void observe(Traci traci, int firstEdge, double step) {
    Supplier<Optional<LaneId>> lane = traci.askLater(Vehicles.lane(id));
    Supplier<Double> position = traci.askLater(Vehicles.lanePosition(id));
    Supplier<Double> speed = traci.askLater(Vehicles.speed(id));
    Supplier<Boolean> atStop = traci.askLater(Vehicles.atStop(id));
    int index = traci.ask(Vehicles.edgeIndex(id)) - firstEdge;
    // A parked vehicle has no lane and no position, so its stop is where it was last seen.
    lane.get()
        .filter(on -> !on.internal())
        .ifPresent(on -> places.add(new Place(index, on, position.get())));
    // SUMO also calls it a stop when a vehicle passes a waypoint.
    if (atStop.get() && speed.get() < STANDING && !places.isEmpty()) {
      Place place = places.get(places.size() - 1);
      int last = stops.size() - 1;
      if (last >= 0 && stops.get(last).place().within(SAME_PLACE, place)) {
        stops.set(last, new Stop(place, stops.get(last).duration() + step));
      } else {
        stops.add(new Stop(place, step));
      }
    }
  }

  /** TraCI does not tell where a vehicle will arrive, but SUMO's record of the trip does. */
  private Place destination(Path tripInfo, Traci traci) {
    XmlFile xml = new XmlFile(TextFile.read(tripInfo, TRIP_INFO_MEGABYTES));
    while (xml.nextElement()) {
      if (xml.name().equals("tripinfo") && xml.attribute("id").equals(id)) {
        LaneId lane = LaneId.parse(xml.attribute("arrivallane"));
        int index = edges.lastIndexOf(lane.edge());
        if (index >= 0 && xml.attribute("vaporized").isEmpty()) {
          double position = Double.parseDouble(xml.attribute("arrivalpos"));
          double furthest = Math.max(0, traci.ask(Lanes.length(lane)) - END_CLEARANCE);
          return new Place(index, lane, Math.min(position, furthest));
        }
      }
    }
    throw new IllegalStateException(
        "seed " + seed + ": SUMO removed vehicle '" + id + "' before it reached its destination");
  }

  private Itinerary itinerary(Place end) {
    Place start = places.isEmpty() ? end : places.get(0);
    Map<Integer, LaneId> lanes = new HashMap<>();
    places.forEach(place -> lanes.put(place.edgeIndex(), place.lane()));
    List<Stop> between =
        stops.stream()
            .filter(stop -> !stop.place().within(SAME_PLACE, start))
            .filter(stop -> !stop.place().within(SAME_PLACE, end))
            .toList();
    return new Itinerary(edges.subList(0, end.edgeIndex() + 1), start, between, end, lanes);
  }
}
