package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import java.util.HashMap;
import java.util.Map;

/**
 * What to change in the driver of the user's vehicle type.
 *
 * @param parameters of the type, such as those that fit a device
 */
public record Habits(Map<Property, Double> properties, Map<String, String> parameters) {
  /** The driver as the user wrote it. */
  public static final Habits OWN = new Habits(Map.of(), Map.of());

  public Habits with(Property property, double value) {
    Map<Property, Double> changed = new HashMap<>(properties);
    changed.put(property, value);
    return new Habits(changed, parameters);
  }

  /** With or without SUMO's device that advises a speed for the next signal. */
  public Habits withGlosa(boolean fitted) {
    Map<String, String> changed = new HashMap<>(parameters);
    changed.put("has.glosa.device", Boolean.toString(fitted));
    return new Habits(properties, changed);
  }
}
