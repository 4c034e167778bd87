package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Poller;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the car must wait at a junction without a red light: to give way, or to keep it
 * clear.
 */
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

  /** The car crosses with at least this acceleration in m/s², the lag of its force included. */
  private static final double CROSSING_ACCELERATION = 1.2;

  /** After this wait in s, a gap will do in which the other can stop, as for SUMO's drivers. */
  private static final double PATIENCE = 30;

  /** A leader below this speed in m/s is the end of a queue. */
  private static final double QUEUEING = 1;

  /** Since when the car has had a line in view, in s, and whether it has been told to go. */
  private record Wait(double since, boolean gapTaken) {}

  private final Network network;
  private final PriorityTraffic traffic;
  private final Set<LaneId> yieldingOn = new HashSet<>();
  private final Map<String, Wait> waits = new HashMap<>();
  private @Nullable LaneId stoppedOn;
  private double lastMovement;

  JunctionWatch(Poller poller, Network network) {
    this.network = network;
    traffic = new PriorityTraffic(poller, network);
  }

  /** Looks up to a distance in m, once the leader and the signals have been seen. */
  void look(Scene scene, double range) {
    for (Piece piece : scene.path().pieces()) {
      double distance = scene.distanceTo(piece.end());
      if (distance >= Math.min(range, scene.line())) {
        break;
      }
      if (piece.link().isPresent()) {
        approach(scene, piece, piece.link().get(), distance);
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
    for (Approach other : traffic.look(scene, piece, (speed, limit) -> distance)) {
      scene.fallInBehind(
          distance - other.distance() - other.length(), other.speed(), distance, other.id());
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
    if (GIVE_WAY.indexOf(state) < 0) {
      return false;
    }
    // The road's limit makes up for a poor view. Here the car looks as soon as it must to stop.
    double view = Math.max(scene.braking().warning(), network.visibility(from, link));
    boolean looks = yieldingOn.remove(from) || distance < Math.max(VIEW, view);
    boolean yields = looks && !isClear(scene, piece, link, distance);
    if (yields) {
      yieldingOn.add(from);
    }
    return yields;
  }

  private boolean isClear(Scene scene, Piece piece, Link link, double distance) {
    double now = scene.car().time();
    // By edge, since SUMO may change the lane of a car that waits.
    String edge = piece.lane().edge();
    Wait first = new Wait(now, false);
    Wait wait = distance > VIEW ? first : waits.getOrDefault(edge, first);
    // A gap that has been taken is given up only for someone who could not stop.
    double impatience = wait.gapTaken() ? 1 : Math.min(1, (now - wait.since()) / PATIENCE);
    GapAcceptance gaps = gapAcceptance(scene, link, distance, impatience);
    double across = network.lengthAcross(link);
    List<Approach> inTheWay =
        traffic.look(scene, piece, (speed, limit) -> gaps.reach(speed, limit, across)).stream()
            .filter(other -> !gaps.accepts(other))
            .toList();
    if (distance > AT_THE_LINE || inTheWay.stream().anyMatch(o -> o.speed() > Scene.STANDING)) {
      lastMovement = now;
    }
    boolean clear = inTheWay.isEmpty() || now - lastMovement > COURTESY;
    waits.put(edge, new Wait(wait.since(), clear));
    return clear;
  }

  private static GapAcceptance gapAcceptance(
      Scene scene, Link link, double distance, double impatience) {
    Braking car = scene.braking();
    double most = scene.ego().acceleration();
    double least = Math.min(CROSSING_ACCELERATION, most);
    // At an all-way stop the others halt too, so only those at their lines matter.
    boolean othersHalt = link.state() == Network.ALL_WAY_STOP;
    return new GapAcceptance(
        way -> othersHalt ? 0 : car.timeToCover(distance + way, most),
        way ->
            othersHalt
                ? 0
                : Math.max(
                    car.timeToCover(distance + way, least), scene.timeWithinLimits(distance + way)),
        scene.ego().length(),
        impatience);
  }

  private boolean wouldBlockJunction(Scene scene, Piece piece, Link link, double distance) {
    if (scene.leadSpeed() > QUEUEING || scene.gap() < distance || piece.lane().internal()) {
      return false;
    }
    double needed = network.lengthAcross(link) + scene.ego().length() + scene.ego().minGap();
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
}
