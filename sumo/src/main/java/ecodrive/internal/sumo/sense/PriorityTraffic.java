package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Nearby;
import ecodrive.internal.sumo.traci.Point;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/** Looks for those who come up to a junction with the right of way over the car. */
final class PriorityTraffic {
  /** How far beyond the car's line the look goes, in m. */
  private static final double RADIUS = 250;

  /**
   * One of them, in SI units.
   *
   * @param distance to its own line
   * @param beyond from there to where it meets our lane
   */
  record Approach(String id, double distance, double beyond, double speed, double speedLimit) {}

  private record Flow(LaneId from, String toEdge, double beyond) {}

  private final Poller poller;
  private final Network network;

  PriorityTraffic(Poller poller, Network network) {
    this.poller = poller;
    this.network = network;
  }

  /**
   * Those who will meet the link at the end of a piece.
   *
   * @param reach how far from its line one matters, in m, by its speed and its limit in m/s
   */
  List<Approach> look(Scene scene, Piece piece, DoubleBinaryOperator reach) {
    List<Flow> flows = priorityFlows(piece.lane(), piece.link().orElseThrow());
    if (flows.isEmpty()) {
      return List.of();
    }
    double radius = RADIUS + scene.distanceTo(piece.end());
    List<Nearby.Other> others =
        poller.traci().ask(Nearby.vehicles(scene.ego().id(), radius, scene.car().time()));
    List<Approach> found = new ArrayList<>();
    for (Flow flow : flows) {
      double limit = poller.get(Lanes.speedLimit(flow.from()));
      double line = network.length(flow.from());
      Point end = network.shape(flow.from()).at(line);
      List<Nearby.Other> near =
          others.stream()
              .filter(other -> !other.id().equals(scene.ego().id()))
              .filter(
                  other ->
                      other.front().distanceTo(end) < reach.applyAsDouble(other.speed(), limit))
              .toList();
      List<Answer<Double>> distances =
          near.stream()
              .map(other -> poller.request(Vehicles.distanceTo(other.id(), flow.from(), line)))
              .toList();
      for (int i = 0; i < near.size(); i++) {
        Nearby.Other other = near.get(i);
        double distance = distances.get(i).get();
        if (distance < reach.applyAsDouble(other.speed(), limit) && takes(other.id(), flow)) {
          found.add(new Approach(other.id(), distance, flow.beyond(), other.speed(), limit));
        }
      }
    }
    return found;
  }

  private List<Flow> priorityFlows(LaneId from, Link ours) {
    List<Conflict> conflicts = ours.via().map(network::conflicts).orElse(List.of());
    List<Flow> flows = new ArrayList<>();
    for (LaneId foe : network.priorityFoes(from, ours)) {
      for (Link theirs : foe.internal() ? List.<Link>of() : network.linksNow(foe)) {
        List<LaneId> across = network.internalLanes(theirs);
        OptionalDouble beyond =
            conflicts.stream()
                .filter(conflict -> across.contains(conflict.foe()))
                .mapToDouble(conflict -> conflict.theirs().from())
                .min();
        boolean meets = ours.via().isEmpty() || theirs.to().equals(ours.to()) || beyond.isPresent();
        if (meets && !Signals.isRed(theirs.state())) {
          flows.add(new Flow(foe, theirs.to().edge(), beyond.orElse(0)));
        }
      }
    }
    return flows;
  }

  /** On the junction's own edge its lane tells too, since few change lane there. */
  private boolean takes(String id, Flow flow) {
    boolean onOtherLane =
        poller
            .get(Vehicles.lane(id))
            .filter(lane -> lane.edge().equals(flow.from().edge()) && !lane.equals(flow.from()))
            .filter(lane -> network.linkAlong(lane, List.of(flow.toEdge())).isPresent())
            .isPresent();
    List<String> turn = List.of(flow.from().edge(), flow.toEdge());
    return !onOtherLane && Collections.indexOfSubList(poller.get(Vehicles.edges(id)), turn) >= 0;
  }
}
