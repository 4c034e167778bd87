package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Shape;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Point;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Keeps the car clear of the vehicles that are inside a junction, whoever has the right of way. */
final class CrossingWatch {
  /** No vehicle reaches further back from its front, in m. */
  private static final double LONGEST_VEHICLE = 40;

  /** What either driver may do, in m/s². */
  private static final double ACCELERATION = 2;

  /** Between one leaving the conflict and the other entering it, in s. */
  private static final double SPARE_TIME = 0.5;

  /** After standing for this time in s, the car goes ahead of those who only stand. */
  private static final double COURTESY = 2;

  /** Kept between the two bodies, in m. */
  private static final double CLEARANCE = 0.15;

  private static final double RESOLUTION = 0.25;

  /** Its front is in m from the start of the conflict's lane, which it may have left. */
  private record Foe(String id, double front, double length, double speed) {
    double tail() {
      return front - length;
    }
  }

  private final Poller poller;
  private final Network network;
  private double lastMovement;

  CrossingWatch(Poller poller, Network network) {
    this.poller = poller;
    this.network = network;
  }

  /** Looks at the junctions up to a distance in m. */
  void look(Scene scene, double range) {
    if (scene.braking().speed() > Scene.STANDING) {
      lastMovement = scene.car().time();
    }
    for (Piece piece : scene.path().pieces()) {
      if (piece.lane().internal()
          && scene.distanceTo(piece.start()) < Math.min(range, scene.line())) {
        List<Conflict> conflicts =
            network.conflicts(piece.lane()).stream()
                .filter(conflict -> conflict.kind() != Conflict.Kind.FOOTWAY)
                .filter(conflict -> scene.distanceTo(piece.start() + conflict.ours().to()) > 0)
                .toList();
        conflicts.forEach(conflict -> poller.request(Lanes.occupied(conflict.foe())));
        for (Conflict conflict : conflicts) {
          foesOn(conflict.foe()).forEach(foe -> avoid(scene, piece, conflict, foe));
        }
      }
    }
  }

  private List<Foe> foesOn(LaneId lane) {
    List<Foe> foes = new ArrayList<>();
    if (poller.get(Lanes.occupied(lane))) {
      poller.get(Lanes.vehicles(lane)).forEach(id -> foes.add(foe(id, 0)));
      addThoseLeaving(lane, network.length(lane), 0, foes);
    }
    return foes;
  }

  /** The rearmost vehicle beyond a lane's end, which may have its tail in the junction. */
  private void addThoseLeaving(LaneId lane, double end, double searched, List<Foe> foes) {
    for (Link link : network.links(lane)) {
      List<String> ids = poller.get(Lanes.vehicles(link.next()));
      double length = network.length(link.next());
      if (!ids.isEmpty()) {
        foes.add(foe(ids.get(0), end));
      } else if (searched + length < LONGEST_VEHICLE) {
        addThoseLeaving(link.next(), end + length, searched + length, foes);
      }
    }
  }

  private Foe foe(String id, double laneStart) {
    Answer<Double> position = poller.request(Vehicles.lanePosition(id));
    Answer<Double> length = poller.request(Vehicles.get(id, Property.LENGTH));
    double speed = poller.get(Vehicles.speed(id));
    return new Foe(id, laneStart + position.get(), length.get(), speed);
  }

  private void avoid(Scene scene, Piece piece, Conflict conflict, Foe foe) {
    if (foe.tail() > conflict.theirs().to() || foe.id().equals(scene.ego().id())) {
      return;
    }
    double entry = scene.distanceTo(piece.start());
    double toConflict = entry + conflict.ours().from();
    if (conflict.kind() == Conflict.Kind.MERGE) {
      double lead = scene.distanceTo(piece.end()) - (network.length(conflict.foe()) - foe.front());
      boolean first = lead > 0 || lead + gainOn(scene, piece, foe) > 0;
      if (first && (foe.speed() > Scene.STANDING || foe.front() > conflict.theirs().from())) {
        scene.fallInBehind(lead - foe.length(), foe.speed(), toConflict, foe.id());
        return;
      }
      if (entry < 0) {
        return; // It will follow us.
      }
    }
    if (toConflict > 0 && mayMeet(scene, piece, conflict, foe)) {
      scene.keepShortOf(entry, toConflict, foe.id());
    } else if (toConflict <= 0 || foe.speed() <= Scene.STANDING) {
      contact(scene, piece, foe).ifPresent(at -> scene.keepShortOf(entry, at, foe.id()));
    }
  }

  /** What a faster foe gains on the car before that has left a piece, in m. */
  private double gainOn(Scene scene, Piece piece, Foe foe) {
    double faster = foe.speed() - scene.braking().speed();
    double time = scene.braking().timeToCover(scene.distanceTo(piece.end()), ACCELERATION);
    double acceleration = poller.get(Vehicles.acceleration(foe.id()));
    // One who brakes is letting the car go first.
    return faster > 0 && acceleration >= 0 ? time * (faster + acceleration * time / 4) : 0;
  }

  /** Whether both may be in the conflict at once. */
  private boolean mayMeet(Scene scene, Piece piece, Conflict conflict, Foe foe) {
    if (foe.speed() <= Scene.STANDING) {
      // One who stands before the conflict, other than at a waiting place, may move off into it.
      return foe.front() < conflict.theirs().to()
          && !network.leadsToWaitingPlace(conflict.foe())
          && scene.car().time() - lastMovement < COURTESY;
    }
    double entry = scene.distanceTo(piece.start());
    double weEnter = scene.braking().timeToCover(entry + conflict.ours().from(), ACCELERATION);
    double weLeave = scene.longestTimeToCover(entry + conflict.ours().to() + scene.ego().length());
    double before = Math.max(0, conflict.theirs().from() - foe.front());
    double speedThere = Math.sqrt(foe.speed() * foe.speed() + 2 * ACCELERATION * before);
    double theyEnter = (speedThere - foe.speed()) / ACCELERATION;
    double theyLeave = (conflict.theirs().to() - foe.tail()) / foe.speed();
    return theyLeave + SPARE_TIME > weEnter && theyEnter < weLeave + SPARE_TIME;
  }

  /** How far the car can go on a piece before it touches the foe's body as that lies now. */
  private OptionalDouble contact(Scene scene, Piece piece, Foe foe) {
    Answer<Point> front = poller.request(Vehicles.front(foe.id()));
    Answer<Double> heading = poller.request(Vehicles.heading(foe.id()));
    double width = poller.get(Vehicles.get(foe.id(), Property.WIDTH));
    Footprint body = new Footprint(front.get(), heading.get(), foe.length(), width);
    Shape shape = network.shape(piece.lane());
    double entry = scene.distanceTo(piece.start());
    return DoubleStream.iterate(
            Math.max(0, -entry), at -> at <= piece.length(), at -> at + RESOLUTION)
        .filter(at -> body.distanceTo(shape.at(at)) < scene.ego().width() / 2 + CLEARANCE)
        .map(at -> entry + at)
        .findFirst();
  }
}
