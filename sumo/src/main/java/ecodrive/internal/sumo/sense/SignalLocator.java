package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures the way to a signal along the route. SUMO's own distance is right only as far as the
 * car's lane leads: beyond a change of lane, it counts whole edges twice or not at all.
 */
final class SignalLocator {
  private record Line(String signal, int link) {}

  private final Poller poller;
  private final Network network;
  private final String vehicle;

  /** Along the commute, as measured from the edge that the car is on. */
  private final Map<Line, Double> positions = new HashMap<>();

  private String edge = "";

  SignalLocator(Poller poller, Network network, String vehicle) {
    this.poller = poller;
    this.network = network;
    this.vehicle = vehicle;
  }

  /** In m, to where the route next passes that signal's line. */
  double distanceTo(SignalAhead signal, CarState car) {
    if (!car.lane().edge().equals(edge)) {
      edge = car.lane().edge();
      positions.clear();
    }
    Line line = new Line(signal.id(), signal.link());
    return positions.computeIfAbsent(line, key -> car.position() + measure(signal))
        - car.position();
  }

  private double measure(SignalAhead signal) {
    List<LaneId> lanes = poller.traci().ask(Signals.approaches(signal.id())).get(signal.link());
    return lanes.stream()
        .mapToDouble(
            lane -> poller.traci().ask(Vehicles.distanceTo(vehicle, lane, network.length(lane))))
        .filter(Double::isFinite)
        .min()
        .orElse(signal.distance());
  }
}
