package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.internal.sumo.type.IdmTypes;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the user's vehicles the same for every driver and day, as they enter the road. */
final class Entry {
  private final Traci traci;
  private final Day day;
  private final Habits habits;

  Entry(Traci traci, Day day, Habits habits) {
    this.traci = traci;
    this.day = day;
    this.habits = habits;
  }

  /** What SUMO must be started with. It reads a file that this writes into a folder. */
  static List<String> options(Fleet fleet, Habits habits, Path folder) throws IOException {
    if (!habits.idm()) {
      return List.of();
    }
    Path types = Files.writeString(folder.resolve("idm.add.xml"), fleet.idmTypes().xml());
    String others = fleet.additionalFiles().isEmpty() ? "" : fleet.additionalFiles() + ",";
    return List.of("--additional-files=" + others + types);
  }

  /** For a vehicle that has just departed. False if chance has put it somewhere else. */
  boolean admit(Car car) {
    String id = car.id();
    Commute commute = car.commute();
    String edge = traci.ask(Vehicles.edges(id)).get(traci.ask(Vehicles.edgeIndex(id)));
    Itinerary usual = commute.itinerary();
    double along = traci.ask(Vehicles.lanePosition(id)) - usual.start().position();
    if (!edge.equals(usual.edges().get(0)) || along >= commute.route().length()) {
      return false;
    }
    // A distribution may have drawn another type today.
    CarType type = commute.type();
    traci.send(VehicleOrders.setType(id, habits.idm() ? IdmTypes.idOf(type) : type.id()));
    traci.send(VehicleOrders.setEmissionClass(id, type.emissionClass()));
    traci.send(VehicleOrders.set(id, Property.SPEED_FACTOR, habits.speedFactor()));
    traci.send(VehicleOrders.set(id, Property.MAX_SPEED, car.maxSpeed()));
    Vehicle vehicle = car.vehicle();
    double braking = (vehicle.roadLoad(0) - vehicle.minForce()) / vehicle.mass();
    if (braking < traci.ask(Vehicles.get(id, Property.DECELERATION))) {
      traci.send(VehicleOrders.set(id, Property.DECELERATION, braking));
    }
    // SUMO refuses this for a vehicle without that device.
    traci.offer(VehicleOrders.setParameter(id, "device.rerouting.period", "0"));
    day.delay().ifPresent(delay -> park(id, delay));
    return true;
  }

  private void park(String id, double duration) {
    traci
        .ask(Vehicles.lane(id))
        .ifPresent(
            lane -> {
              traci.send(VehicleOrders.setLastStep(id, 0, 0));
              traci.send(
                  VehicleOrders.park(id, lane, traci.ask(Vehicles.lanePosition(id)), duration));
            });
  }
}
