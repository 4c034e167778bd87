package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.drive.PriorityTraffic.Sighting;
import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds where the car must wait without a red light: to give way, or to change lane. */
final class JunctionWatch {
  /** SUMO's link states: minor road, equal rank, green without priority, blinking, zipper. */
  private static final String GIVE_WAY = "m=goZ";

  /** Stop sign or turn on red, and all-way stop. */
  private static final String STOP_FIRST = "sw";

  /** From this distance in m, the other roads can be seen. */
  private static final double VIEW = 12;

  /** Standing within this distance in m, below this speed in m/s, is a stop at the line. */
  private static final double AT_THE_LINE = 4;

  private static final double STANDING = 0.1;

  /** Those who still stand after this time, in s, are waiting for us or for someone else. */
  private static final double COURTESY = 3;

  /** A gap is taken if it outlasts a crossing at this acceleration in m/s², by this time in s. */
  private static final double CROSSING_ACCELERATION = 1.2;

  private static final double SPARE_TIME = 1.5;

  private final Network network;
  private final Itinerary itinerary;
  private final SumoCar car;
  private final PriorityTraffic traffic;
  private final double carLength;
  private final double acceleration;
  private @Nullable LaneId stoppedOn;
  private double lastMovement;

  JunctionWatch(Traci traci, Network network, Itinerary itinerary, SumoCar car) {
    this.itinerary = itinerary;
    this.car = car;
    this.network = network;
    traffic = new PriorityTraffic(traci, network, car);
    carLength = traci.ask(Vehicles.length(car.id()));
    acceleration = Math.min(CROSSING_ACCELERATION, car.acceleration());
  }

  /** The distance in m to the first line within a range in m at which the car must wait. */
  OptionalDouble nextWait(Braking braking, double range) {
    Place place = car.state().place();
    LaneId lane = place.lane();
    int index = place.edgeIndex();
    double distance = network.length(lane) - place.position();
    while (distance < range && !itinerary.edgesAfter(index).isEmpty()) {
      Optional<Link> link = network.linkAlong(lane, itinerary.edgesAfter(index));
      if (link.isEmpty()) {
        // SUMO changes the lane as soon as there is a gap, nearly always long before this.
        return distance < 2 * braking.warning()
            ? OptionalDouble.of(distance)
            : OptionalDouble.empty();
      }
      if (braking.canStopWithin(distance) && mustWait(lane, link.get(), distance, braking)) {
        return OptionalDouble.of(distance);
      }
      lane = link.get().next();
      index += lane.internal() ? 0 : 1;
      distance += network.length(lane);
    }
    return OptionalDouble.empty();
  }

  private boolean mustWait(LaneId from, Link link, double distance, Braking braking) {
    char state = network.stateNow(from, link);
    if (STOP_FIRST.indexOf(state) >= 0) {
      if (distance < AT_THE_LINE && braking.speed() < STANDING) {
        stoppedOn = from;
      } else if (distance > VIEW && from.equals(stoppedOn)) {
        stoppedOn = null;
      }
      return !from.equals(stoppedOn) || !isClear(from, link, distance, braking.speed());
    }
    // A turn with a waiting place inside the junction gives way there.
    if (GIVE_WAY.indexOf(state) < 0 || network.internalLanes(link).size() > 1) {
      return false;
    }
    return distance > VIEW || !isClear(from, link, distance, braking.speed());
  }

  private boolean isClear(LaneId from, Link link, double distance, double speed) {
    double across = network.internalLanes(link).stream().mapToDouble(network::length).sum();
    double way = distance + across + carLength;
    double time = (Math.sqrt(speed * speed + 2 * acceleration * way) - speed) / acceleration;
    // At an all-way stop the others halt too, so only those at their lines matter.
    boolean othersHalt = link.state() == Network.ALL_WAY_STOP;
    Sighting sighting = traffic.look(from, link, (othersHalt ? 0 : time) + SPARE_TIME);
    double now = car.state().time();
    if (sighting == Sighting.MOVING || distance > AT_THE_LINE) {
      lastMovement = now;
    }
    return sighting == Sighting.NOBODY || now - lastMovement > COURTESY;
  }
}
