package ecodrive.internal.sumo.sense;

import static ecodrive.internal.sumo.sense.Surroundings.NOTHING;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.Optional;

/**
 * What a cruise control sees in SUMO: the vehicle ahead, the signals and the limit. The controller
 * rolls towards them. Safety does not depend on it, since SUMO checks every speed.
 */
public final class Lookout {
  /** In m. */
  static final double RANGE = 200;

  private final Poller poller;
  private final String id;
  private final Commute commute;
  private final SignalWatch signals;
  private final boolean sublanes;

  public Lookout(Poller poller, Network network, Commute commute) {
    this.poller = poller;
    this.commute = commute;
    id = commute.vehicleId();
    signals = new SignalWatch(poller, new SignalLocator(poller, network, id));
    sublanes = Decimals.parse(poller.traci().ask(Simulation.option("lateral-resolution"))) > 0;
  }

  /** With the signals' timing, if that is asked for. */
  public Surroundings look(CarState car, boolean timing) {
    Optional<Vehicles.Leader> leader =
        poller.get(Vehicles.leader(id, RANGE)).filter(this::isInTheWay);
    return new Surroundings(
        leader
            .map(ahead -> Math.max(0, ahead.distance() + commute.type().minGap()))
            .orElse(NOTHING),
        leader.map(ahead -> poller.get(Vehicles.speed(ahead.id()))).orElse(0.0),
        signals.stopLineDistance(car, commute.type().deceleration()),
        car.limit(),
        timing ? signals.timings(car) : List.of());
  }

  /** SUMO's leader may be crossing a junction ahead, or ride at the side of a wide lane. */
  private boolean isInTheWay(Vehicles.Leader leader) {
    if (leader.distance() >= RANGE) {
      return false;
    }
    poller.request(Vehicles.speed(leader.id()));
    Optional<LaneId> lane = poller.get(Vehicles.lane(leader.id()));
    return lane.isPresent() && commute.way().contains(lane.get().edge()) && !isBeside(leader.id());
  }

  private boolean isBeside(String other) {
    if (!sublanes) {
      return false;
    }
    double apart =
        poller.get(Vehicles.lateralPosition(id)) - poller.get(Vehicles.lateralPosition(other));
    double widths =
        poller.get(Vehicles.get(id, Property.WIDTH))
            + poller.get(Vehicles.get(other, Property.WIDTH));
    return Math.abs(apart) > widths / 2;
  }
}
