package ecodrive.internal.sumo.road;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.internal.sumo.type.IdmTypes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the vehicles' commutes by watching SUMO drive them once. So it does not matter how the user
 * defined one: as a vehicle, a trip that SUMO routes, or one of a flow.
 */
public final class Survey {
  /** The most vehicles that can be equipped. */
  private static final int LARGEST_FLEET = 10_000;

  private static final int IDS_TO_SUGGEST = 5;

  private final Scenario scenario;
  private final Selection selection;
  private final int seed;
  private final Set<String> awaited;
  private final Map<String, WatchedTrip> underWay = new LinkedHashMap<>();
  private final Map<String, WatchedTrip> watched = new LinkedHashMap<>();
  private final List<String> suggestions = new ArrayList<>();
  private int cars;

  private Survey(Scenario scenario, Selection selection, int seed) {
    this.scenario = scenario;
    this.selection = selection;
    this.seed = seed;
    awaited = new LinkedHashSet<>(selection.named());
  }

  /**
   * The commutes as they are driven in the traffic of this seed, the named vehicles' first. A car
   * of the share that does not complete a trip is left unequipped.
   */
  public static Fleet of(Scenario scenario, Selection selection, int seed) {
    try (Scratch folder = Scratch.create()) {
      return new Survey(scenario, selection, seed).run(folder.path());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Fleet run(Path folder) throws IOException {
    Path state = folder.resolve("state");
    Path trips = folder.resolve("trips");
    Files.createDirectory(state);
    Files.createDirectory(trips);
    List<String> options = List.of(TripInfo.outputTo(trips), "--device.tripinfo.probability=1");
    Map<String, CarType> types;
    try (Sumo sumo = scenario.start(seed, Scenario.OWN_DRIVER, options)) {
      Poller poller = new Poller(sumo.traci());
      watch(poller);
      sumo.traci().send(Simulation.saveState(state.resolve("state.xml")));
      types = TypeSurvey.of(poller, watched.values(), scenario.installation());
      sumo.finish();
    }
    Map<String, TripInfo> records = TripInfo.read(Scenario.outputIn(trips));
    IdmTypes idmTypes = IdmTypes.read(Scenario.outputIn(state), types);
    // A fresh run has the network's own limits, before any variable sign has changed them.
    try (Sumo fresh = scenario.start(seed, Scenario.OWN_DRIVER, List.of())) {
      Network network = Network.of(fresh.traci());
      SharedRoads roads = new SharedRoads(fresh.traci(), network);
      List<Commute> commutes = new ArrayList<>();
      for (WatchedTrip trip : namedFirst()) {
        CarType type = types.get(trip.type());
        Optional<Itinerary> itinerary =
            Optional.ofNullable(records.get(trip.id()))
                .flatMap(TripInfo::end)
                .flatMap(trip::itinerary);
        if (type != null && itinerary.isPresent()) {
          commute(roads, trip.id(), type, itinerary.get()).ifPresent(commutes::add);
        } else {
          requireUnnamed(trip.id());
        }
      }
      if (commutes.isEmpty()) {
        throw new IllegalArgumentException(
            scenario.configuration() + ": --share finds no car that completes a trip");
      }
      // The first car is the one shown. The earliest would have an empty road, but no other is sure
      // to enter where SUMO discards those who have to wait.
      if (selection.named().isEmpty() && !scenario.discardsVehicles()) {
        commutes.add(0, commutes.remove(commutes.size() / 2));
      }
      String additionalFiles = fresh.traci().ask(Simulation.option("additional-files"));
      // A name without an extension is a stream, such as "stdout".
      Optional<Path> tripInfoFile =
          Optional.of(fresh.traci().ask(Simulation.option("tripinfo-output")))
              .filter(name -> name.contains("."))
              .map(Path::of);
      return new Fleet(
          scenario, selection, network, idmTypes, additionalFiles, tripInfoFile, commutes);
    }
  }

  private Optional<Commute> commute(
      SharedRoads roads, String id, CarType type, Itinerary itinerary) {
    try {
      return Optional.of(roads.commute(id, type, itinerary));
    } catch (IllegalArgumentException unsuitableRoad) {
      if (selection.named().contains(id)) {
        throw unsuitableRoad;
      }
      return Optional.empty();
    }
  }

  private void requireUnnamed(String id) {
    if (selection.named().contains(id)) {
      throw new IllegalStateException(
          "seed " + seed + ": SUMO removed vehicle '" + id + "' before it reached its destination");
    }
  }

  private List<WatchedTrip> namedFirst() {
    return Stream.concat(selection.named().stream(), watched.keySet().stream())
        .distinct()
        .map(id -> Objects.requireNonNull(watched.get(id)))
        .toList();
  }

  private void watch(Poller poller) {
    double step = poller.traci().ask(Simulation.stepLength());
    double lastDeparture = Scenario.lastDeparture(poller.traci());
    boolean moreToCome = true;
    while (!underWay.isEmpty() || (moreToCome && (selection.share() > 0 || !awaited.isEmpty()))) {
      Events events = poller.step();
      events.arrived().forEach(underWay::remove);
      for (String id : events.teleported()) {
        giveUp(id, events, "was stuck in traffic under SUMO's own driver, and SUMO teleported it");
      }
      if (moreToCome) {
        events.departed().forEach(id -> consider(poller, id, events));
        moreToCome = events.expected() > 0 && events.time() < lastDeparture;
      }
      if (!moreToCome && !awaited.isEmpty()) {
        throw notDeparted(events.time());
      }
      for (WatchedTrip trip : List.copyOf(underWay.values())) {
        trip.observe(step);
        if (trip.inGridlock() || events.time() > lastDeparture + Scenario.LONGEST_WAIT) {
          giveUp(trip.id(), events, "does not arrive under SUMO's own driver");
        }
      }
    }
  }

  private void consider(Poller poller, String id, Events events) {
    if (suggestions.size() < IDS_TO_SUGGEST) {
      suggestions.add(id);
    }
    if (awaited.remove(id) || (!events.arrived().contains(id) && inShare(poller, id))) {
      if (watched.size() == LARGEST_FLEET) {
        throw new IllegalArgumentException(
            "more than " + LARGEST_FLEET + " vehicles would be equipped; lower --share");
      }
      WatchedTrip trip = new WatchedTrip(poller, id);
      watched.put(id, trip);
      underWay.put(id, trip);
    }
  }

  private boolean inShare(Poller poller, String id) {
    return selection.share() > 0
        && Selection.isCar(poller.traci().ask(Vehicles.vehicleClass(id)))
        && selection.takes(cars++);
  }

  private void giveUp(String id, Events events, String what) {
    if (underWay.remove(id) == null) {
      return;
    }
    if (selection.named().contains(id)) {
      throw new IllegalStateException(
          Scenario.incident(seed, events.time(), id, what)
              + "; take another vehicle or --seed, or raise time-to-teleport in the configuration");
    }
    watched.remove(id);
  }

  private IllegalArgumentException notDeparted(double time) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s: no vehicle '%s' has departed when the simulation ends at %.0f s; %s",
            scenario.configuration(),
            awaited.iterator().next(),
            time,
            suggestions.isEmpty()
                ? "nor has any other"
                : "the first that do are " + String.join(", ", suggestions)));
  }
}
