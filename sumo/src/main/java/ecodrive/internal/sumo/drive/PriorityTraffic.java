package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Looks for those who have the right of way over the car at a junction. */
final class PriorityTraffic {
  /** What was seen, from the least to the most pressing. */
  enum Sighting {
    NOBODY,
    STANDING,
    MOVING
  }

  /** How far the look goes, in m. */
  private static final double RADIUS = 250;

  /** What another driver may do: accelerate at this in m/s², up to this share of the limit. */
  private static final double ACCELERATION = 2;

  private static final double SPEEDING = 1.1;
  private static final double STANDING_SPEED = 0.3;

  private record Flow(LaneId from, String toEdge, double speedLimit) {}

  private record Other(String id, Supplier<Optional<LaneId>> lane, Supplier<Double> speed) {}

  private final Traci traci;
  private final Network network;
  private final SumoCar car;

  PriorityTraffic(Traci traci, Network network, SumoCar car) {
    this.traci = traci;
    this.network = network;
    this.car = car;
  }

  /** Who is in the way of a link, or can reach it within a time in s. */
  Sighting look(LaneId from, Link link, double time) {
    List<LaneId> crossing =
        link.via().map(via -> traci.ask(Lanes.crossingFoes(via))).orElse(List.of());
    if (crossing.stream().anyMatch(this::hasPedestrians)) {
      return Sighting.MOVING;
    }
    List<Flow> flows = priorityFlows(from, link, crossing);
    List<Sighting> sightings = new ArrayList<>(List.of(Sighting.NOBODY));
    for (Other other : inTheWay(others(), crossing, flows, time)) {
      sightings.add(other.speed().get() < STANDING_SPEED ? Sighting.STANDING : Sighting.MOVING);
    }
    return Collections.max(sightings);
  }

  private boolean hasPedestrians(LaneId lane) {
    return !traci.ask(Simulation.persons(lane.edge())).isEmpty();
  }

  private List<Flow> priorityFlows(LaneId from, Link ours, List<LaneId> crossing) {
    List<Flow> flows = new ArrayList<>();
    for (LaneId foe : traci.ask(Lanes.priorityFoes(from, ours.to())).stream().distinct().toList()) {
      Supplier<Double> limit = traci.askLater(Lanes.speedLimit(foe));
      for (Link theirs : network.linksNow(foe)) {
        boolean meets =
            ours.via().isEmpty()
                || theirs.to().equals(ours.to())
                || !Collections.disjoint(network.internalLanes(theirs), crossing);
        if (meets && !foe.internal() && !Signals.isRed(theirs.state())) {
          flows.add(new Flow(foe, theirs.to().edge(), limit.get()));
        }
      }
    }
    return flows;
  }

  private List<Other> others() {
    return traci.ask(Vehicles.around(car.id(), RADIUS, car.state().time())).stream()
        .filter(id -> !id.equals(car.id()))
        .map(
            id ->
                new Other(
                    id, traci.askLater(Vehicles.lane(id)), traci.askLater(Vehicles.speed(id))))
        .toList();
  }

  private List<Other> inTheWay(
      List<Other> others, List<LaneId> crossing, List<Flow> flows, double time) {
    List<Other> onRoad = others.stream().filter(other -> other.lane().get().isPresent()).toList();
    List<Other> found = new ArrayList<>();
    onRoad.stream()
        .filter(o -> crossing.contains(o.lane().get().orElseThrow()))
        .forEach(found::add);
    for (Flow flow : flows) {
      double line = network.length(flow.from());
      List<Supplier<Double>> distances =
          onRoad.stream()
              .map(other -> traci.askLater(Vehicles.distanceTo(other.id(), flow.from(), line)))
              .toList();
      for (int i = 0; i < onRoad.size(); i++) {
        Other other = onRoad.get(i);
        if (distances.get(i).get() < reach(other, flow, time) && takes(other, flow)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private static double reach(Other other, Flow flow, double time) {
    double speed = other.speed().get();
    double top = Math.max(speed, SPEEDING * flow.speedLimit());
    return time * Math.min(top, speed + ACCELERATION * time / 2);
  }

  private boolean takes(Other other, Flow flow) {
    List<String> turn = List.of(flow.from().edge(), flow.toEdge());
    return Collections.indexOfSubList(traci.ask(Vehicles.edges(other.id())), turn) >= 0;
  }
}
