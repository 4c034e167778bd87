package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.List;

/** Keeps a car on its commute, and tells where on it the car is and what the limit is there. */
final class Navigator {
  /** Lanes through a junction differ in length, so SUMO's end may come this much early, in m. */
  static final double LAST_STRETCH = 100;

  private final Poller poller;
  private final String id;
  private final Itinerary itinerary;
  private final double length;
  private final int firstEdge;

  /** The position in m at which SUMO's odometer shows zero. */
  private final double origin;

  private String routeId = "";

  /** For a car on the first edge of its commute. */
  Navigator(Poller poller, Commute commute) {
    this.poller = poller;
    id = commute.vehicleId();
    itinerary = commute.itinerary();
    length = commute.route().length();
    Traci traci = poller.traci();
    firstEdge = traci.ask(Vehicles.edgeIndex(id));
    origin =
        traci.ask(Vehicles.lanePosition(id))
            - itinerary.start().position()
            - traci.ask(Vehicles.odometer(id));
  }

  /** In m. */
  double position() {
    return origin + poller.get(Vehicles.odometer(id));
  }

  /** In m/s. SUMO's own figure has the driver's speed factor in it. */
  double limit(LaneId lane) {
    double factor = poller.get(Vehicles.get(id, Property.SPEED_FACTOR));
    double allowed = poller.get(Vehicles.allowedSpeed(id));
    // Only a device raises the factor, and then the top speed may hide it.
    return factor > 1 ? Math.min(allowed, poller.get(Lanes.speedLimit(lane))) : allowed / factor;
  }

  /** Whether the next step can take a car to its destination, which may be random on its edge. */
  boolean mayEndAt(CarState car) {
    return length - car.position() < LAST_STRETCH + car.speed()
        || car.lane().edge().equals(itinerary.destination().lane().edge());
  }

  /** SUMO's router may have chosen another way today, or a rerouter has just acted. */
  void keepRoute() {
    if (poller.get(Vehicles.routeId(id)).equals(routeId)) {
      return;
    }
    Traci traci = poller.traci();
    int index = traci.ask(Vehicles.edgeIndex(id));
    List<String> rest =
        itinerary.edgesAfter(Math.min(index - firstEdge, itinerary.edges().size()) - 1);
    if (!follows(rest)) {
      traci.offer(VehicleOrders.setEdges(id, rest));
      poller.forget(id);
      if (!follows(rest)) {
        throw new TripLost("was sent off its commute by SUMO");
      }
    }
    routeId = traci.ask(Vehicles.routeId(id));
  }

  private boolean follows(List<String> rest) {
    List<String> edges = poller.traci().ask(Vehicles.edges(id));
    int index = poller.traci().ask(Vehicles.edgeIndex(id));
    return edges.stream().skip(index).limit(rest.size()).toList().equals(rest);
  }
}
