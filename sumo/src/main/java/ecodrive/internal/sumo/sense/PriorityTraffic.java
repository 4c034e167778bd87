package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict;
import ecodrive.internal.sumo.road.Conflict.Stretch;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.Approach.Meeting;
import ecodrive.internal.sumo.sense.LanePath.Piece;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Nearby;
import ecodrive.internal.sumo.traci.Point;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Looks for those who come up to a junction with the right of way over the car. */
final class PriorityTraffic {
  /** How far beyond the car's line the look goes, in m. */
  private static final double RADIUS = 250;

  private record Flow(LaneId from, String toEdge, Meeting meeting) {}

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
          double length = poller.get(Vehicles.get(other.id(), Property.LENGTH));
          found.add(
              new Approach(other.id(), distance, other.speed(), length, limit, flow.meeting()));
        }
      }
    }
    return found;
  }

  private List<Flow> priorityFlows(LaneId from, Link ours) {
    List<Flow> flows = new ArrayList<>();
    for (LaneId foe : network.priorityFoes(from, ours)) {
      for (Link theirs : foe.internal() ? List.<Link>of() : network.linksNow(foe)) {
        if (!Signals.isRed(theirs.state())) {
          meeting(ours, theirs).ifPresent(at -> flows.add(new Flow(foe, theirs.to().edge(), at)));
        }
      }
    }
    return flows;
  }

  private Optional<Meeting> meeting(Link ours, Link theirs) {
    List<Conflict> conflicts = ours.via().map(network::conflicts).orElse(List.of());
    Stretch our = Stretch.NONE;
    Stretch their = Stretch.NONE;
    double start = 0;
    for (LaneId lane : network.internalLanes(theirs)) {
      for (Conflict conflict : conflicts) {
        if (conflict.foe().equals(lane)) {
          our = our.spanning(conflict.ours(), 0);
          their = their.spanning(conflict.theirs(), start);
        }
      }
      start += network.length(lane);
    }
    boolean merges = theirs.to().equals(ours.to());
    if (our.equals(Stretch.NONE)) {
      // A turn with a waiting place gives way there to those whom it does not meet before it.
      if (network.leadsToWaitingPlace(ours.next()) || (ours.via().isPresent() && !merges)) {
        return Optional.empty();
      }
      // The shapes do not tell where, so it may be anywhere in the junction.
      our = new Stretch(0, network.lengthAcross(ours));
      their = new Stretch(0, start);
    }
    return Optional.of(
        new Meeting(our, their, merges, poller.get(Lanes.speedLimit(theirs.next()))));
  }

  /** Its lane tells too, where that leads through the junction with no change of lane. */
  private boolean takes(String id, Flow flow) {
    List<String> turn = List.of(flow.from().edge(), flow.toEdge());
    if (Collections.indexOfSubList(poller.get(Vehicles.edges(id)), turn) < 0) {
      return false;
    }
    List<LaneId> lanes =
        poller
            .get(Vehicles.lane(id))
            .map(poller.get(Vehicles.lanesAhead(id))::get)
            .orElse(List.of());
    int place = Collections.indexOfSubList(lanes.stream().map(LaneId::edge).toList(), turn);
    return place < 0 || lanes.get(place).equals(flow.from());
  }
}
