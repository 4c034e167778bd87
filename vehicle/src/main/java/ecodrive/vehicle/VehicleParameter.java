package ecodrive.vehicle;

import ecodrive.internal.vehicle.parameter.Declaration;
import java.util.function.ToDoubleFunction;

/** The parameters that both FMUs share: each one's name, unit, default and range. */
public enum VehicleParameter {
  MASS("vehicle.mass", "kg", 1325, 10, 1e6, "Mass, with load and rotating inertia"),
  ROLLING_COEFFICIENT("vehicle.rollingCoefficient", "1", 0.01, 0, 0.2, "Rolling resistance"),
  FRONTAL_AREA("vehicle.frontalArea", "m2", 2.12, 0, 50, "Frontal area"),
  DRAG_COEFFICIENT("vehicle.dragCoefficient", "1", 0.31, 0, 5, "Aerodynamic drag coefficient"),
  AIR_DENSITY("vehicle.airDensity", "kg/m3", 1.2, 0, 5, "Air density"),
  FORCE_TIME_CONSTANT(
      "vehicle.forceTimeConstant", "s", 0.5, 0.001, 10, "Lag from commanded to wheel force"),
  MAX_FORCE("limits.maxForce", "N", 3000, 1, 1e7, "Greatest traction force at the wheels"),
  MIN_FORCE("limits.minForce", "N", -4000, -1e7, -1, "Strongest brake force at the wheels"),
  FUEL_B0("fuel.b0", "g/m", 0.0146, -1e3, 1e3, "Fuel rate per speed"),
  FUEL_B1("fuel.b1", "g.s/m2", 0, -1e3, 1e3, "Fuel rate per speed squared"),
  FUEL_B2("fuel.b2", "g.s2/m3", 0, -1e3, 1e3, "Fuel rate per speed cubed"),
  FUEL_C0("fuel.c0", "g/(N.s)", 4.19e-4, -1, 1, "Fuel rate per traction force"),
  FUEL_C1("fuel.c1", "g/(N.m)", 5.52e-5, -1, 1, "Fuel rate per traction force and speed"),
  FUEL_C2(
      "fuel.c2", "g.s/(N.m2)", 1.79e-7, -1, 1, "Fuel rate per traction force and speed squared"),
  MAX_POWER(
      "limits.maxPower",
      "W",
      1e9,
      10,
      1e9,
      "Greatest power at the wheels; a map's own edge holds too");

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Declaration declaration;

  VehicleParameter(
      String key, String unit, double defaultValue, double min, double max, String description) {
    declaration = new Declaration(key, unit, defaultValue, min, max, description);
  }

  /** The name of the FMU variable. */
  public String key() {
    return declaration.key();
  }

  public String unit() {
    return declaration.unit();
  }

  public double defaultValue() {
    return declaration.defaultValue();
  }

  public double min() {
    return declaration.min();
  }

  public double max() {
    return declaration.max();
  }

  public String description() {
    return declaration.description();
  }

  /** This parameter's value in a vehicle. */
  public double of(Vehicle vehicle) {
    return switch (this) {
      case MASS -> vehicle.mass();
      case ROLLING_COEFFICIENT -> vehicle.rollingCoefficient();
      case FRONTAL_AREA -> vehicle.frontalArea();
      case DRAG_COEFFICIENT -> vehicle.dragCoefficient();
      case AIR_DENSITY -> vehicle.airDensity();
      case FORCE_TIME_CONSTANT -> vehicle.forceTimeConstant();
      case MAX_FORCE -> vehicle.maxForce();
      case MIN_FORCE -> vehicle.minForce();
      case FUEL_B0 -> vehicle.fuel().b0();
      case FUEL_B1 -> vehicle.fuel().b1();
      case FUEL_B2 -> vehicle.fuel().b2();
      case FUEL_C0 -> vehicle.fuel().c0();
      case FUEL_C1 -> vehicle.fuel().c1();
      case FUEL_C2 -> vehicle.fuel().c2();
      case MAX_POWER -> vehicle.maxPower();
    };
  }

  double checked(ToDoubleFunction<VehicleParameter> values) {
    return declaration.checked(values.applyAsDouble(this));
  }
}
