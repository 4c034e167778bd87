package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.TripInfo;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Measures the vehicles that share the road with a fleet. Around a single car it does nothing. */
final class OtherTraffic implements AutoCloseable {
  private final Day day;
  private final Optional<Scratch> folder;

  OtherTraffic(Day day) {
    this.day = day;
    folder = day.fleet().selection().isFleet() ? Optional.of(Scratch.create()) : Optional.empty();
  }

  /** What SUMO must be started with. */
  List<String> options() {
    return folder
        .map(
            scratch ->
                List.of(
                    TripInfo.outputTo(scratch.path()),
                    "--device.tripinfo.probability=1",
                    "--device.emissions.probability=1"))
        .orElse(List.of());
  }

  /** Runs on until those now on the road have arrived, or else the most delayed would not count. */
  void letFinish(Poller poller) {
    if (folder.isEmpty()) {
      return;
    }
    // This step takes the last equipped car out, which SUMO does not call an arrival.
    double now = poller.step().time();
    Set<String> onTheRoad = new HashSet<>(poller.traci().ask(Simulation.vehicles()));
    double limit = now + Scenario.LONGEST_STANDSTILL;
    while (!onTheRoad.isEmpty() && now < limit) {
      Events events = poller.step();
      events.arrived().forEach(onTheRoad::remove);
      now = events.time();
    }
  }

  /** Once SUMO has ended: the trips that were completed after a time of day in s. */
  Map<String, TripInfo> tripsAfter(double time) {
    if (folder.isEmpty()) {
      return Map.of();
    }
    Map<String, TripInfo> trips = TripInfo.readFrom(folder.get().path());
    for (Car car : day.cars()) {
      trips.remove(car.id());
      trips.remove(Entry.idOf(car));
    }
    trips.values().removeIf(trip -> trip.end().isEmpty() || trip.arrival() < time);
    return trips;
  }

  @Override
  public void close() {
    folder.ifPresent(Scratch::close);
  }
}
