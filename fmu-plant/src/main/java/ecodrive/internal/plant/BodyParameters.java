package ecodrive.internal.plant;

import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variables;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The plant's {@link VehicleParameter}s. */
final class BodyParameters {
  private final Map<VehicleParameter, RealVariable> variables =
      new EnumMap<>(VehicleParameter.class);

  BodyParameters(Variables declared) {
    for (VehicleParameter p : VehicleParameter.values()) {
      variables.put(
          p,
          declared.realParameter(
              valueReference(p),
              p.key(),
              p.unit(),
              p.defaultValue(),
              p.min(),
              p.max(),
              p.description()));
    }
  }

  /** The vehicle that they describe, but for some values. */
  Vehicle vehicle(Map<VehicleParameter, Double> others) {
    return Vehicle.of(p -> others.getOrDefault(p, variable(p).get()));
  }

  /** The names of those that the host has not set. */
  List<String> unset() {
    return Arrays.stream(VehicleParameter.values())
        .filter(p -> !variable(p).wasSet())
        .map(VehicleParameter::key)
        .toList();
  }

  private RealVariable variable(VehicleParameter parameter) {
    return Objects.requireNonNull(variables.get(parameter));
  }

  private static int valueReference(VehicleParameter parameter) {
    return switch (parameter) {
      case MASS -> 10;
      case ROLLING_COEFFICIENT -> 11;
      case FRONTAL_AREA -> 12;
      case DRAG_COEFFICIENT -> 13;
      case AIR_DENSITY -> 14;
      case FORCE_TIME_CONSTANT -> 15;
      case MAX_FORCE -> 16;
      case MIN_FORCE -> 17;
      case FUEL_B0 -> 18;
      case FUEL_B1 -> 19;
      case FUEL_B2 -> 20;
      case FUEL_C0 -> 21;
      case FUEL_C1 -> 22;
      case FUEL_C2 -> 23;
      case MAX_POWER -> 24;
    };
  }
}
