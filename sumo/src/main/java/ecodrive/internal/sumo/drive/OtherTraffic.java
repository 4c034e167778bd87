package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.TripInfo;
import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleTypes;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.type.CarType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** Measures all vehicles that share the road with a fleet. Around a single car it does nothing. */
final class OtherTraffic {
  private record Departed(String id, Answer<String> type, Answer<Boolean> hasBattery) {}

  private final Fleet fleet;
  private final Path folder;
  private final Set<String> types = new HashSet<>();

  /** SUMO's records go into an empty folder. */
  OtherTraffic(Fleet fleet, Path folder) {
    this.fleet = fleet;
    this.folder = folder;
  }

  /** What SUMO must be started with. */
  List<String> options() {
    return isMeasured()
        ? List.of(
            TripInfo.outputTo(folder),
            "--device.tripinfo.probability=1",
            "--device.emissions.probability=1")
        : List.of();
  }

  private boolean isMeasured() {
    return fleet.selection().isFleet();
  }

  /** Gives the cars that have just departed the emission model that they would have if equipped. */
  void admit(Traci traci, List<String> departed) {
    if (!isMeasured()) {
      return;
    }
    List<Departed> asked =
        departed.stream()
            .map(
                id ->
                    new Departed(
                        id,
                        traci.askLater(Vehicles.type(id)),
                        traci.askLater(Vehicles.hasDevice(id, "battery"))))
            .toList();
    for (Departed vehicle : asked) {
      // One may have arrived in the step in which it departed.
      vehicle.type().ifGiven().ifPresent(type -> measure(traci, vehicle, type));
    }
  }

  private void measure(Traci traci, Departed vehicle, String type) {
    if (types.add(type) && isCar(traci, type)) {
      traci.send(VehicleTypes.setEmissionClass(type, CarType.measuredBy(traci, type, false)));
    }
    // A device belongs to the vehicle, and others of its type may have none.
    if (vehicle.hasBattery().get() && isCar(traci, type)) {
      traci.send(
          VehicleOrders.setEmissionClass(vehicle.id(), CarType.measuredBy(traci, type, true)));
    }
  }

  private static boolean isCar(Traci traci, String type) {
    return Selection.isCar(traci.ask(VehicleTypes.vehicleClass(type)));
  }

  /** Those who must still arrive after the fleet has, or else the most delayed would not count. */
  Set<String> onTheRoad(Traci traci) {
    return new HashSet<>(isMeasured() ? traci.ask(Simulation.vehicles()) : List.of());
  }

  /** Once SUMO has ended: the trips that were completed after a time of day in s. */
  Map<String, TripInfo> tripsAfter(double time, String driver) throws IOException {
    if (!isMeasured()) {
      return Map.of();
    }
    Path records = Scenario.outputIn(folder);
    if (fleet.tripInfoFile().isPresent()) {
      Path asked = fleet.tripInfoFile().get();
      copy(records, asked.resolveSibling(Scenario.outputPrefix(driver) + asked.getFileName()));
    }
    Map<String, TripInfo> trips = TripInfo.read(records);
    trips.values().removeIf(trip -> trip.end().isEmpty() || trip.arrival() < time);
    return trips;
  }

  /** SUMO writes one such file only, and the user has asked for it too. */
  private static void copy(Path records, Path target) throws IOException {
    try (OutputStream file = Files.newOutputStream(target);
        OutputStream out = target.toString().endsWith(".gz") ? new GZIPOutputStream(file) : file) {
      Files.copy(records, out);
    }
  }
}
