package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Shape;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Nearby;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import java.util.List;

/** Keeps the car clear of people on its lanes, on a crossing, or about to step onto one. */
final class PedestrianWatch {
  /** From the car's side to a person's middle, in m: where they touch, and a berth to keep. */
  private static final double TOUCHING = 0.3;

  private static final double BERTH = 1;

  /** Half the width of a crossing with a person at its edge, in m. */
  private static final double HALF_CROSSING = 2.5;

  /** Those on a footway who come nearer to a crossing than this, in m, may be about to use it. */
  private static final double APPROACH = 12;

  /** Someone slower than this, in m/s, waits; one who walks may speed up to the second. */
  private static final double WAITING = 0.1;

  private static final double BRISK = 1.5;
  private static final double SPARE_TIME = 1;

  private final Poller poller;
  private final Network network;

  PedestrianWatch(Poller poller, Network network) {
    this.poller = poller;
    this.network = network;
  }

  /** Looks up to a distance in m. */
  void look(Scene scene, double range) {
    if (poller.get(Simulation.personCount()) == 0) {
      return;
    }
    List<Nearby.Person> persons =
        poller.traci().ask(Nearby.persons(scene.ego().id(), range, scene.car().time()));
    for (Piece piece : scene.path().pieces()) {
      if (scene.distanceTo(piece.start()) >= range) {
        return;
      }
      for (Nearby.Person person : persons) {
        if (piece.lane().internal()) {
          avoidOnCrossings(scene, piece, person);
        }
        avoidOnLane(scene, piece, person);
      }
    }
  }

  /** People walk on the road where it has no footway. */
  private void avoidOnLane(Scene scene, Piece piece, Nearby.Person person) {
    Shape shape = network.shape(piece.lane());
    Shape.Projection at = shape.project(person.position());
    double distance = scene.distanceTo(piece.start() + at.position());
    // Further off, those who cross will have gone, or are awaited before their crossing.
    boolean crosses = Network.isFootway(person.edge()) && distance > 2 * HALF_CROSSING;
    // The kerb of a tight corner, where people wait, is close to the turning lane.
    boolean atKerb = person.edge().startsWith(":") && !Network.isFootway(person.edge());
    double touching = scene.ego().width() / 2 + (atKerb ? 0 : TOUCHING);
    if (distance > 0 && !crosses && at.distance() < touching) {
      double later = shape.project(person.position().moved(person.heading(), 1)).position();
      double speed = person.speed() * Math.max(0, later - at.position());
      scene.follow(distance - TOUCHING, speed, person.id());
    }
  }

  private void avoidOnCrossings(Scene scene, Piece piece, Nearby.Person person) {
    for (Conflict conflict : network.conflicts(piece.lane())) {
      if (conflict.kind() == Conflict.Kind.FOOTWAY && uses(conflict.foe(), person)) {
        double entry = scene.distanceTo(piece.start());
        double middle = (conflict.ours().from() + conflict.ours().to()) / 2;
        double room = entry + Math.max(0, middle - HALF_CROSSING);
        if (room <= 0) {
          // On the crossing, only those who will pass in front of the car still matter.
          double passes = network.shape(piece.lane()).project(person.position()).position();
          room = entry + passes - 2 * TOUCHING;
        }
        if (room > 0 && mayMeet(scene, conflict, person, room)) {
          scene.keepShortOf(entry, room, person.id());
        }
      }
    }
  }

  /** Whether someone is on a crossing, or walks up to it with the right to step straight on. */
  private boolean uses(LaneId crossing, Nearby.Person person) {
    if (Network.isFootway(person.edge())) {
      return person.edge().equals(crossing.edge());
    }
    boolean next = person.nextEdge().equals(crossing.edge());
    return (next || approaches(network.shape(crossing), person))
        && network.walkersHavePriority(crossing);
  }

  /** Where one goes from the next walking area is not known until one is on it. */
  private static boolean approaches(Shape crossing, Nearby.Person person) {
    double distance = crossing.project(person.position()).distance();
    double later = crossing.project(person.position().moved(person.heading(), 1)).distance();
    return !person.edge().startsWith(":")
        && person.speed() > WAITING
        && distance < APPROACH
        && later < distance;
  }

  private boolean mayMeet(Scene scene, Conflict conflict, Nearby.Person person, double room) {
    Shape crossing = network.shape(conflict.foe());
    boolean onIt = Network.isFootway(person.edge());
    double ourLine = (conflict.theirs().from() + conflict.theirs().to()) / 2;
    Shape.Projection at = crossing.project(person.position());
    double onwards = crossing.project(person.position().moved(person.heading(), 1)).position();
    boolean leaving = onIt && (onwards - at.position()) * (ourLine - at.position()) < 0;
    double away = Math.abs(ourLine - at.position()) + (onIt ? 0 : at.distance());
    double berth = scene.ego().width() / 2 + BERTH;
    double theyLeave = (berth + (leaving ? -away : away)) / Math.max(WAITING, person.speed());
    double theyEnter = leaving ? 0 : (away - berth) / BRISK;
    double weEnter = scene.braking().timeToCover(room, scene.ego().acceleration());
    double weLeave = scene.longestTimeToCover(room + 2 * HALF_CROSSING + scene.ego().length());
    return theyLeave > 0 && theyLeave + SPARE_TIME > weEnter && theyEnter < weLeave;
  }
}
