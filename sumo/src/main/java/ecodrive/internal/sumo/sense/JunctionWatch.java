package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where the car must wait without a red light: to give way, or to change lane. */
final class JunctionWatch {
  /** SUMO's link states: minor road, equal rank, green without priority, blinking. */
  private static final String GIVE_WAY = "m=go";

  /** Stop sign or turn on red, and all-way stop. */
  private static final String STOP_FIRST = "sw";

  /** The car looks at the other roads from this distance in m at the latest. */
  private static final double VIEW = 12;

  /** Standing within this distance in m, below this speed in m/s, is a stop at the line. */
  private static final double AT_THE_LINE = 4;

  private static final double STOPPED = 0.1;

  /** Those who still stand after this time, in s, are waiting for us or for someone else. */
  private static final double COURTESY = 3;

  /** A gap is taken if it outlasts a crossing at this acceleration in m/s², by this time in s. */
  private static final double CROSSING_ACCELERATION = 1.2;

  private static final double SPARE_TIME = 1.5;

  /** What another driver may do: accelerate at this in m/s², up to this share of the limit. */
  private static final double ACCELERATION = 2;

  private static final double SPEEDING = 1.1;

  /** After this wait in s, a gap will do in which the other can stop, as for SUMO's drivers. */
  private static final double PATIENCE = 60;

  /** The other's stop: this time in s until the car is in the junction, then this in m/s². */
  private static final double ENTERING_TIME = 3;

  private static final double FOE_BRAKING = 4;

  /** Room in m left at a lane's end, so that two who must swap lanes do not block each other. */
  private static final double SWAPPING_ROOM = 20;

  /** A leader below this speed in m/s is the end of a queue. */
  private static final double QUEUEING = 1;

  private final Poller poller;
  private final Network network;
  private final Itinerary itinerary;
  private final PriorityTraffic traffic;
  private final Set<LaneId> yieldingOn = new HashSet<>();
  private @Nullable LaneId stoppedOn;
  private double lastMovement;
  private double lastOwnMovement;

  JunctionWatch(Poller poller, Network network, Itinerary itinerary) {
    this.poller = poller;
    this.network = network;
    this.itinerary = itinerary;
    traffic = new PriorityTraffic(poller, network);
  }

  /** Looks up to a distance in m, once the leader and the signals have been seen. */
  void look(Scene scene, double range) {
    if (scene.braking().speed() > QUEUEING || lastOwnMovement == 0) {
      lastOwnMovement = scene.car().time();
    }
    for (Piece piece : scene.path().pieces()) {
      double distance = scene.distanceTo(piece.end());
      if (distance >= Math.min(range, scene.line())) {
        break;
      }
      if (piece.link().isPresent()) {
        approach(scene, piece, piece.link().get(), distance);
      }
    }
    if (scene.path().deadEnd()) {
      awaitLaneChange(scene, scene.path().last());
    }
  }

  private void awaitLaneChange(Scene scene, Piece lane) {
    double distance = scene.distanceTo(lane.end());
    boolean leavesRoom =
        lane.length() > 2 * SWAPPING_ROOM
            && network.leadsOnFromTheLeft(lane.lane(), itinerary.edgesAfter(lane.edgeIndex()));
    double wished = leavesRoom ? distance - SWAPPING_ROOM : distance;
    String cause = "a gap to change lane";
    // SUMO changes the lane as soon as there is a gap, nearly always long before this.
    if (wished < 2 * scene.braking().warning() && !scene.waitAt(wished, cause)) {
      if (!scene.waitAt(distance, cause)) {
        scene.follow(distance, 0, lane.lane().toString());
      }
    }
  }

  private void approach(Scene scene, Piece piece, Link link, double distance) {
    char state = network.stateNow(piece.lane(), link);
    if (state == Network.ZIPPER) {
      zip(scene, piece, link, distance);
    } else if (scene.braking().canStopWithin(distance)) {
      if (mustGiveWay(scene, piece, link, state, distance)) {
        scene.waitAt(distance, "traffic with the right of way");
      } else if (wouldBlockJunction(scene, piece, link, distance)) {
        scene.waitAt(distance, "room beyond the junction");
      }
    }
  }

  /** Whoever is nearer to the merge goes first. */
  private void zip(Scene scene, Piece piece, Link link, double distance) {
    if (distance > network.visibility(piece.lane(), link)) {
      return;
    }
    for (PriorityTraffic.Approach other : traffic.look(scene, piece, (speed, limit) -> distance)) {
      double length = poller.get(Vehicles.get(other.id(), Property.LENGTH));
      scene.fallInBehind(distance - other.distance() - length, other.speed(), distance, other.id());
    }
  }

  private boolean mustGiveWay(Scene scene, Piece piece, Link link, char state, double distance) {
    LaneId from = piece.lane();
    if (STOP_FIRST.indexOf(state) >= 0) {
      if (distance < AT_THE_LINE && scene.braking().speed() < STOPPED) {
        stoppedOn = from;
      } else if (distance > VIEW && from.equals(stoppedOn)) {
        stoppedOn = null;
      }
      return !from.equals(stoppedOn) || !isClear(scene, piece, link, distance);
    }
    // A turn with a waiting place inside the junction gives way there.
    if (GIVE_WAY.indexOf(state) < 0 || network.leadsToWaitingPlace(link.next())) {
      return false;
    }
    // The road's limit makes up for a poor view. Here the car looks as soon as it must to stop.
    double view = Math.max(scene.braking().warning(), network.visibility(from, link));
    boolean looks = yieldingOn.remove(from) || distance < Math.max(VIEW, view);
    boolean waits = looks && !isClear(scene, piece, link, distance);
    if (waits) {
      yieldingOn.add(from);
    }
    return waits;
  }

  private boolean isClear(Scene scene, Piece piece, Link link, double distance) {
    double way = distance + lengthAcross(link) + scene.ego().length();
    double acceleration = Math.min(CROSSING_ACCELERATION, scene.ego().acceleration());
    // At an all-way stop the others halt too, so only those at their lines matter.
    boolean othersHalt = link.state() == Network.ALL_WAY_STOP;
    double crossing = scene.braking().timeToCover(way, acceleration);
    double time = (othersHalt ? 0 : Math.max(crossing, scene.timeWithinLimits(way))) + SPARE_TIME;
    double now = scene.car().time();
    double impatience = Math.min(1, (now - lastOwnMovement) / PATIENCE);
    List<PriorityTraffic.Approach> inTheWay =
        traffic.look(scene, piece, (speed, limit) -> reach(speed, limit, time)).stream()
            .filter(other -> isTooClose(other, time, impatience))
            .toList();
    if (distance > AT_THE_LINE || inTheWay.stream().anyMatch(o -> o.speed() > Scene.STANDING)) {
      lastMovement = now;
    }
    return inTheWay.isEmpty() || now - lastMovement > COURTESY;
  }

  private static boolean isTooClose(
      PriorityTraffic.Approach other, double time, double impatience) {
    double speed = other.speed();
    double reach = reach(speed, other.speedLimit(), time);
    double unhindered = reach - other.beyond();
    double stop = Math.min(reach, speed * ENTERING_TIME + speed * speed / (2 * FOE_BRAKING));
    double needed = unhindered + impatience * (stop - unhindered);
    // Whoever is at the line may be about to go, however far it is from there to our lane.
    return other.distance() < Math.max(AT_THE_LINE, Math.max(stop, needed));
  }

  /** How far another driver may come in a time in s. */
  private static double reach(double speed, double limit, double time) {
    double top = Math.max(speed, SPEEDING * limit);
    return time * Math.min(top, speed + ACCELERATION * time / 2);
  }

  private boolean wouldBlockJunction(Scene scene, Piece piece, Link link, double distance) {
    if (scene.leadSpeed() > QUEUEING || scene.gap() < distance || piece.lane().internal()) {
      return false;
    }
    double needed = lengthAcross(link) + scene.ego().length() + scene.ego().minGap();
    return scene.gap() < distance + needed
        && !network.leadsToWaitingPlace(link.next())
        && link.via().stream()
            .flatMap(via -> network.conflicts(via).stream())
            .anyMatch(JunctionWatch::cutsAcross);
  }

  /** Lanes that part from ours begin beside it. */
  private static boolean cutsAcross(Conflict conflict) {
    return conflict.kind() != Conflict.Kind.MERGE && conflict.theirs().from() > 0;
  }

  private double lengthAcross(Link link) {
    return network.internalLanes(link).stream().mapToDouble(network::length).sum();
  }
}
