package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.type.CarType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives vehicles that make the same trip the same road, so that they can share a memory of it. */
final class SharedRoads {
  /** Starts or destinations closer than this, in m, are one. SUMO's vary with a car's length. */
  private static final double SAME_PLACE = 20;

  private final Traci traci;
  private final Network network;
  private final Map<List<String>, List<Commute>> byEdges = new HashMap<>();

  SharedRoads(Traci traci, Network network) {
    this.traci = traci;
    this.network = network;
  }

  /** Throws {@link IllegalArgumentException} if the itinerary makes no road. */
  Commute commute(String id, CarType type, Itinerary itinerary) {
    List<Commute> known = byEdges.computeIfAbsent(itinerary.edges(), edges -> new ArrayList<>());
    for (Commute other : known) {
      if (isSameTrip(other.itinerary(), itinerary) && hasSameLimits(other, type)) {
        return new Commute(id, type, other.itinerary(), other.route(), other.way());
      }
    }
    Commute commute = RoadProfile.read(traci, network, id, itinerary, type);
    known.add(commute);
    return commute;
  }

  private static boolean isSameTrip(Itinerary one, Itinerary other) {
    return one.stops().equals(other.stops())
        && one.classLimits().keySet().equals(other.classLimits().keySet())
        && one.start().within(SAME_PLACE, other.start())
        && one.destination().within(SAME_PLACE, other.destination());
  }

  private static boolean hasSameLimits(Commute other, CarType type) {
    double slower = Math.min(other.type().maxSpeed(), type.maxSpeed());
    return other.type().maxSpeed() == type.maxSpeed() || other.highestLimit() < slower;
  }
}
