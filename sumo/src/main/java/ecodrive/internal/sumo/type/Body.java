package ecodrive.internal.sumo.type;

import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.VehicleTypes;
import ecodrive.internal.text.Decimals;
import java.util.Map;
import java.util.Objects;

/**
 * What resists a vehicle's motion.
 *
 * @param mass in kg, with load and wheels
 * @param frontalArea in m²
 */
public record Body(
    double mass, double rollingCoefficient, double frontalArea, double dragCoefficient) {
  /** SUMO's defaults for its electric models. */
  private static final Body ELECTRIC = new Body(1830, 0.01, 2.6, 0.35);

  /** The share of its width times its height that a vehicle's front fills. */
  private static final double FILLED = 0.85;

  private record Typical(double mass, double rollingCoefficient, double dragCoefficient) {}

  /** Round figures for the vehicle classes that are not cars. */
  private static final Map<String, Typical> CLASSES =
      Map.of(
          "moped", new Typical(160, 0.015, 0.6),
          "motorcycle", new Typical(280, 0.015, 0.6),
          "delivery", new Typical(3500, 0.01, 0.4),
          "emergency", new Typical(3500, 0.01, 0.4),
          "truck", new Typical(7500, 0.007, 0.6),
          "bus", new Typical(12_000, 0.007, 0.6),
          "coach", new Typical(18_000, 0.007, 0.5),
          "trailer", new Typical(25_000, 0.006, 0.6));

  /** Whether a vehicle class is a road vehicle with a body unlike a car's. */
  static boolean isTypicalOf(String vehicleClass) {
    return CLASSES.containsKey(vehicleClass);
  }

  /** For an emission class that has no body of its own, as HBEFA's. */
  static Body typical(Traci traci, String type) {
    String vehicleClass = traci.ask(VehicleTypes.vehicleClass(type));
    Typical typical = Objects.requireNonNull(CLASSES.get(vehicleClass));
    double width = traci.ask(VehicleTypes.get(type, Property.WIDTH));
    double height = traci.ask(VehicleTypes.get(type, Property.HEIGHT));
    return new Body(
        traci.askLater(VehicleTypes.mass(type)).ifGiven().orElse(typical.mass()),
        typical.rollingCoefficient(),
        FILLED * width * height,
        typical.dragCoefficient());
  }

  /** From the parameters of SUMO's electric models. The mass has moved to an attribute since. */
  static Body electric(Traci traci, String type) {
    double mass = traci.askLater(VehicleTypes.mass(type)).ifGiven().orElse(ELECTRIC.mass);
    return new Body(
        parameter(traci, type, "vehicleMass", mass) + parameter(traci, type, "loading", 0),
        parameter(traci, type, "rollDragCoefficient", ELECTRIC.rollingCoefficient),
        parameter(traci, type, "frontSurfaceArea", ELECTRIC.frontalArea),
        parameter(traci, type, "airDragCoefficient", ELECTRIC.dragCoefficient));
  }

  private static double parameter(Traci traci, String type, String key, double otherwise) {
    double value = Decimals.parse(traci.ask(VehicleTypes.parameter(type, key)).strip());
    return Double.isNaN(value) ? otherwise : value;
  }
}
