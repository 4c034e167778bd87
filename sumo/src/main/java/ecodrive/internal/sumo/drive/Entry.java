package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.VehicleTypes;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.vehicle.Vehicle;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Puts a car in the place of the user's vehicle as that departs. So the car starts from rest, at
 * the same place and on the same route every day, and SUMO still chooses a safe moment for it.
 */
final class Entry {
  private static final String SUFFIX = ".ecodrive";

  private final Poller poller;
  private final Habits habits;
  private final Set<String> typesCopied = new HashSet<>();

  Entry(Poller poller, Habits habits) {
    this.poller = poller;
    this.habits = habits;
  }

  /** The car's id in SUMO. */
  static String idOf(Car car) {
    return car.id() + SUFFIX;
  }

  /** The car enters as soon as there is room after a time of day in s. */
  void replace(Car car, double time) {
    Traci traci = poller.traci();
    String id = idOf(car);
    Itinerary itinerary = car.commute().itinerary();
    Place start = itinerary.start();
    String type = copyOf(car.commute().type());
    traci.send(Simulation.addRoute(id, itinerary.edges()));
    traci.send(VehicleOrders.add(id, id, type, start.lane(), start.position(), time));
    poller.remove(car.id());

    Vehicle vehicle = car.vehicle();
    Map<Property, Double> properties = new EnumMap<>(Property.class);
    properties.put(Property.SPEED_FACTOR, 1.0);
    properties.put(Property.MAX_SPEED, car.maxSpeed());
    properties.put(
        Property.ACCELERATION, (vehicle.maxForce() - vehicle.roadLoad(0)) / vehicle.mass());
    properties.put(
        Property.DECELERATION, (vehicle.roadLoad(0) - vehicle.minForce()) / vehicle.mass());
    properties.putAll(habits.properties());
    properties.forEach((property, value) -> traci.send(VehicleOrders.set(id, property, value)));
  }

  /** Devices are fitted, and note the speed factor, as a vehicle is made from its type. */
  private String copyOf(CarType type) {
    Traci traci = poller.traci();
    String copy = type.id() + SUFFIX;
    if (typesCopied.add(copy)) {
      traci.send(VehicleTypes.copy(type.id(), copy));
      traci.send(VehicleTypes.setEmissionClass(copy, type.emissionClass()));
      double factor = habits.properties().getOrDefault(Property.SPEED_FACTOR, 1.0);
      traci.send(VehicleTypes.set(copy, Property.SPEED_FACTOR, factor));
      traci.send(VehicleTypes.set(copy, Property.SPEED_DEVIATION, 0));
      traci.send(VehicleTypes.setParameter(copy, "has.rerouting.device", "false"));
      habits.parameters().forEach((k, v) -> traci.send(VehicleTypes.setParameter(copy, k, v)));
    }
    return copy;
  }
}
