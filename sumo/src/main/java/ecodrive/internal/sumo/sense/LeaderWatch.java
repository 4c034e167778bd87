package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.List;
import java.util.Optional;

/**
 * Finds the vehicle ahead. SUMO 1.15 also calls those leaders who cross a junction ahead, and later
 * versions do not. They are left to {@link CrossingWatch}, so that all versions give the same.
 */
final class LeaderWatch {
  /** A leader that slows by less than this, in m/s², only dawdles. */
  private static final double LEAST_BRAKING = 1.5;

  private final Poller poller;
  private final double stepLength;

  LeaderWatch(Poller poller) {
    this.poller = poller;
    stepLength = poller.traci().ask(Simulation.stepLength());
  }

  /** Looks up to a distance in m. */
  void look(Scene scene, double range) {
    Optional<Vehicles.Leader> found = poller.get(Vehicles.leader(scene.ego().id(), range));
    if (found.isEmpty() || found.get().distance() >= range) {
      return;
    }
    Vehicles.Leader leader = found.get();
    if (isAcrossThePath(scene, leader)) {
      lookBeyondThisLane(scene, range);
    } else {
      follow(scene, scene.ego().minGap() + leader.distance(), leader.id());
    }
  }

  /** SUMO's speed is that of the whole last step, so one who brakes is already slower than it. */
  private void follow(Scene scene, double gap, String id) {
    Answer<Double> speed = poller.request(Vehicles.speed(id));
    double slowing = -poller.get(Vehicles.acceleration(id));
    double braking = slowing > LEAST_BRAKING ? slowing : 0;
    scene.follow(gap, Math.max(0, speed.get() - braking * stepLength / 2), braking, id);
  }

  private boolean isAcrossThePath(Scene scene, Vehicles.Leader leader) {
    double tail = scene.car().place().position() + scene.ego().minGap() + leader.distance();
    // SUMO gives exactly zero for some who cross the junction ahead, however far off that is.
    boolean inJunction = leader.distance() == 0 || scene.path().at(tail).lane().internal();
    return inJunction
        && poller
            .get(Vehicles.lane(leader.id()))
            .filter(lane -> !scene.path().usesEdge(lane.edge()))
            .isPresent();
  }

  private void lookBeyondThisLane(Scene scene, double range) {
    for (Piece piece : scene.path().pieces()) {
      double start = scene.distanceTo(piece.start());
      if (start > range) {
        return;
      }
      List<String> ids = poller.get(Lanes.vehicles(piece.lane()));
      int next = ids.indexOf(scene.ego().id()) + 1;
      if (next < ids.size()) {
        String id = ids.get(next);
        Answer<Double> front = poller.request(Vehicles.lanePosition(id));
        Answer<Double> length = poller.request(Vehicles.get(id, Property.LENGTH));
        follow(scene, start + front.get() - length.get(), id);
        return;
      }
    }
  }
}
