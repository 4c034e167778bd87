package ecodrive.internal.master.vehicle;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values of a vehicle's parameters, each checked as it is given. */
public final class VehicleSettings {
  /** A parameter that describes a vehicle. */
  record Parameter(String name, String unit, double min, double max, String description) {}

  static final String MAP = Settings.POWERTRAIN_FILE;
  static final String DRIVELINE = Settings.DRIVELINE_FILE;

  /** The settings that are paths, and not numbers. */
  static final List<String> FILES = List.of(MAP, DRIVELINE);

  private static final String MAX_SPEED = "limits.maxSpeed";

  /** The plant's and the controller's shared parameters, and the controller's own limits. */
  private static final String GEARS = "driveline.gears";

  private static final String COASTING = "driveline.coasting";
  private static final List<Parameter> PARAMETERS =
      Stream.concat(
              Arrays.stream(VehicleParameter.values())
                  .map(p -> new Parameter(p.key(), p.unit(), p.min(), p.max(), p.description())),
              Stream.of(
                  new Parameter(MAX_SPEED, "m/s", 0.5, 150, "Top speed"),
                  new Parameter(GEARS, "1", 0, Gearbox.MOST_GEARS, "Gears to request"),
                  new Parameter(COASTING, "1", 0, 2, "Coasting to request")))
          .toList();

  private final Map<String, String> values = new LinkedHashMap<>();

  /** The parameter of this name, in any letter case, or an error that lists the names. */
  static Parameter parameter(String name) {
    return PARAMETERS.stream()
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  /** The usual spelling of a setting's name. */
  private static String key(String name) {
    return FILES.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseGet(() -> parameter(name).name());
  }

  /** Without the top speed, at whose unknown name OMSimulator would skip the rest of a set. */
  public Map<String, String> valuesOfThePlant() {
    Map<String, String> known = new LinkedHashMap<>(values);
    known.keySet().removeAll(List.of(MAX_SPEED, GEARS, COASTING));
    return known;
  }

  /** Sets a parameter; a later value replaces an earlier one. */
  public void set(String name, String text) {
    String key = key(name);
    if (FILES.contains(key)) {
      values.put(key, text);
      return;
    }
    Parameter parameter = parameter(name);
    String given = parameter.name() + " is " + TextFile.quote(text);
    if (Decimals.hasAmbiguousComma(text)) {
      throw new IllegalArgumentException(
          "%s, which is ambiguous; write %s or %s"
              .formatted(given, text.replace(",", ""), text.replace(',', '.')));
    }
    String number = text.replace(',', '.').replace('\u2212', '-');
    double value = Decimals.parse(number);
    if (Double.isNaN(value)) {
      String unit = parameter.unit().equals("1") ? "" : ", in " + parameter.unit();
      throw new IllegalArgumentException(given + "; write a number alone" + unit);
    }
    if (value < parameter.min() || value > parameter.max()) {
      throw new IllegalArgumentException(
          "%s, but must be between %s and %s"
              .formatted(given, Decimals.exact(parameter.min()), Decimals.exact(parameter.max())));
    }
    values.put(parameter.name(), number);
  }

  /** Sets a parameter from NAME=VALUE. */
  public void set(String setting) {
    set(nameIn(setting), valueIn(setting));
  }

  /** Sets a parameter that must not have another value already. */
  void setOnce(String name, String text) {
    String key = key(name);
    String earlier = values.get(key);
    set(name, text);
    if (earlier != null
        && !earlier.equals(text)
        && Decimals.parse(earlier) != Decimals.parse(values.getOrDefault(key, ""))) {
      throw new IllegalArgumentException(
          key + " is set to both " + earlier + " and " + text + "; keep one");
    }
  }

  /** Sets a parameter from NAME=VALUE that must not have another value already. */
  void setOnce(String setting) {
    setOnce(nameIn(setting), valueIn(setting));
  }

  /** The values by name, in the order given. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The default car, changed by these settings. */
  public Vehicle vehicle() {
    Vehicle vehicle =
        Vehicle.of(
            parameter -> {
              String value = values.get(parameter.key());
              return value == null ? parameter.defaultValue() : Decimals.parse(value);
            });
    String map = values.getOrDefault(MAP, "");
    return map.isEmpty() ? vehicle : vehicle.with(EnergyMaps.read(Path.of(map)));
  }

  /** The top speed in m/s, if it is set. */
  public OptionalDouble maxSpeed() {
    return Stream.ofNullable(values.get(MAX_SPEED)).mapToDouble(Decimals::parse).findFirst();
  }

  /** A copy with no map or driveline, that states each shared parameter, also at its default. */
  public VehicleSettings withDefaults() {
    VehicleSettings all = new VehicleSettings();
    for (VehicleParameter parameter : VehicleParameter.values()) {
      all.values.put(parameter.key(), Decimals.exact(parameter.defaultValue()));
    }
    all.values.putAll(values);
    all.values.keySet().removeIf(name -> name.equals(MAP) || name.startsWith("driveline."));
    return all;
  }

  private static String nameIn(String setting) {
    int equals = setting.indexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException(
          TextFile.quote(setting) + " is not NAME=VALUE, such as vehicle.mass=1700");
    }
    return setting.substring(0, equals).strip();
  }

  private static String valueIn(String setting) {
    String value = setting.substring(setting.indexOf('=') + 1).strip();
    return value.replaceFirst("^([\"'])(.*)\\1$", "$2");
  }

  static Stream<String> names() {
    return Stream.concat(PARAMETERS.stream().map(Parameter::name), FILES.stream());
  }

  private static IllegalArgumentException unknown(String name) {
    String names = names().collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        TextFile.quote(name) + " is not a vehicle parameter; those are " + names);
  }
}
