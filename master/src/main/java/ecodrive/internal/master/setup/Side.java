package ecodrive.internal.master.setup;

import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The parameters of one of the two models.
 *
 * @param values those that were set, as text, in the order given
 */
public record Side(Map<String, Port> ports, Map<String, String> values) {
  /** What the FMUs accept in a string. */
  private static final int LONGEST_TEXT = 16_384;

  public Side {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  public boolean hasParameter(String name) {
    Port port = ports.get(name);
    return port != null && port.role() == Port.Role.PARAMETER;
  }

  public List<String> parameterNames() {
    return ports.keySet().stream().filter(this::hasParameter).toList();
  }

  /** A copy with this value, if the model has such a parameter and the value suits its type. */
  public Side with(String name, String text) {
    if (!hasParameter(name)) {
      return this;
    }
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(name + " is longer than " + LONGEST_TEXT + " characters");
    }
    if (port(name).type() != Port.Type.STRING) {
      port(name).parse(text);
    }
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(name, text);
    return new Side(ports, changed);
  }

  /** A copy with these parameters back at their defaults. */
  Side without(Predicate<String> names) {
    Map<String, String> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(names);
    return new Side(ports, kept);
  }

  public boolean isSet(String name) {
    return values.containsKey(name);
  }

  /** A parameter's value, or else its default; empty if there is no such parameter. */
  public String text(String name) {
    return hasParameter(name) ? values.getOrDefault(name, port(name).start()) : "";
  }

  /** The value of a parameter that is not a string; a Boolean is 0 or 1. */
  public double number(String name) {
    return port(name).parse(text(name));
  }

  /** The value of one of the controller's own parameters, if it is within its range. */
  public double checked(Parameter parameter) {
    return parameter.checked(number(parameter.key()));
  }

  /** The vehicle that one of ecodrive's own models is told of. */
  public Vehicle vehicle() {
    Vehicle vehicle = Vehicle.of(parameter -> number(parameter.key()));
    String map = text(Settings.POWERTRAIN_FILE);
    return map.isEmpty() ? vehicle : vehicle.with(EnergyMaps.read(Path.of(map)));
  }

  /**
   * This side's mass and resistances, and another's where it has none. A foreign plant may mean
   * something else by one of our names, so a value that no vehicle has counts as none.
   */
  public Vehicle bodyOr(Side other) {
    return Vehicle.of(
        parameter -> {
          double own = Decimals.parse(text(parameter.key()).strip());
          boolean possible = own >= parameter.min() && own <= parameter.max();
          return possible ? own : other.number(parameter.key());
        });
  }

  private Port port(String name) {
    return Objects.requireNonNull(ports.get(name), name);
  }
}
