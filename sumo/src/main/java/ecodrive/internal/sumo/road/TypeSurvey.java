package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.type.CarType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads the types of the vehicles watched. SUMO loads types as it goes, so this comes last. */
final class TypeSurvey {
  /** How many of a trip's lanes are tried in the search for a level place. */
  private static final int LANES_TO_TRY = 20;

  private TypeSurvey() {}

  /** By their ids. */
  static Map<String, CarType> of(
      Poller poller, Collection<WatchedTrip> trips, SumoInstallation sumo) {
    Traci traci = poller.traci();
    // One range of speeds for all, so that types with one energy model get the same map.
    List<Answer<Double>> limits =
        trips.stream()
            .flatMap(trip -> trip.lanes().stream())
            .distinct()
            .map(lane -> traci.askLater(Lanes.speedLimit(lane)))
            .toList();
    double highestLimit = limits.stream().mapToDouble(Answer::get).max().orElse(0);
    Map<String, CarType> types = new HashMap<>();
    for (WatchedTrip trip : trips) {
      if (!types.containsKey(trip.type()) && !trip.lanes().isEmpty()) {
        String probe = trip.id() + ".ecodrive-probe";
        UnaryOperator<String> place = type -> placeOnLevelRoad(traci, probe, type, trip.lanes());
        types.put(
            trip.type(),
            CarType.read(traci, trip.type(), trip.hasBattery(), highestLimit, place, sumo.home()));
      }
    }
    return types;
  }

  private static String placeOnLevelRoad(Traci traci, String id, String type, List<LaneId> lanes) {
    String flattest = id;
    double leastSlope = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(LANES_TO_TRY, lanes.size()) && leastSlope > 0; i++) {
      LaneId lane = lanes.get(i);
      String probe = id + i;
      traci.send(Simulation.addRoute(probe, List.of(lane.edge())));
      traci.send(VehicleOrders.add(probe, probe, type, lane, 0));
      traci.send(VehicleOrders.moveTo(probe, lane, traci.ask(Lanes.length(lane)) / 2));
      double slope = Math.abs(traci.ask(Vehicles.slope(probe)));
      if (slope < leastSlope) {
        leastSlope = slope;
        flattest = probe;
      }
    }
    return flattest;
  }
}
