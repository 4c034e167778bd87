package ecodrive.internal.controller.session;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.control.Settings;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.util.function.ToDoubleFunction;

/** The controller's own numeric parameters, for the FMU and the Java API alike. */
public enum Parameter {
  ROUTE_LENGTH(
      "route.length", "m", 1, 2e6, "Where the trip ends, unless route.file gives the length"),
  DEADLINE("trip.deadline", "s", 1, 1e6, "Latest arrival, counted from the start time"),
  MAX_SPEED("limits.maxSpeed", "m/s", 0.5, 150, "Highest speed anywhere on the route"),
  SAMPLE_TIME(
      "controller.sampleTime",
      "s",
      0.01,
      2,
      "Time between control samples, whatever the communication step"),
  HORIZON("controller.horizon", "1", 5, 200, "Number of prediction steps"),
  LOOK_AHEAD(
      "controller.lookAhead", "m", 20, 5000, "Length of road that the polynomial fits cover"),
  COMFORT_WEIGHT(
      "controller.comfortWeight",
      "s3",
      0.01,
      1000,
      "Price of changing the force: higher is smoother, and burns a little more"),
  MIN_GAP("traffic.minGap", "m", 0, 100, "Least distance to the vehicle ahead"),
  TIME_HEADWAY("traffic.timeHeadway", "s", 0, 10, "Time to keep behind the vehicle ahead");

  /** That of the built-in commute, in m. */
  private static final double DEFAULT_LENGTH = 5000;

  private final String key;
  private final String unit;
  private final double min;
  private final double max;
  private final String description;

  Parameter(String key, String unit, double min, double max, String description) {
    this.key = key;
    this.unit = unit;
    this.min = min;
    this.max = max;
    this.description = description;
  }

  /**
   * The settings with these values.
   *
   * @throws IllegalArgumentException naming the parameter that is out of its range
   */
  public static Settings settings(Vehicle vehicle, Mode mode, ToDoubleFunction<Parameter> values) {
    ToDoubleFunction<Parameter> checked = p -> p.checked(values.applyAsDouble(p));
    return new Settings(
        vehicle,
        mode,
        checked.applyAsDouble(DEADLINE),
        checked.applyAsDouble(MAX_SPEED),
        checked.applyAsDouble(SAMPLE_TIME),
        (int) checked.applyAsDouble(HORIZON),
        checked.applyAsDouble(LOOK_AHEAD),
        checked.applyAsDouble(COMFORT_WEIGHT),
        checked.applyAsDouble(MIN_GAP),
        checked.applyAsDouble(TIME_HEADWAY));
  }

  /** The name of the FMU variable. */
  public String key() {
    return key;
  }

  public String unit() {
    return unit;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public String description() {
    return description;
  }

  public double defaultValue() {
    Settings defaults = Settings.DEFAULT;
    return switch (this) {
      case ROUTE_LENGTH -> DEFAULT_LENGTH;
      case DEADLINE -> defaults.deadline();
      case MAX_SPEED -> defaults.maxSpeed();
      case SAMPLE_TIME -> defaults.sampleTime();
      case HORIZON -> defaults.horizon();
      case LOOK_AHEAD -> defaults.lookAhead();
      case COMFORT_WEIGHT -> defaults.comfortWeight();
      case MIN_GAP -> defaults.minGap();
      case TIME_HEADWAY -> defaults.timeHeadway();
    };
  }

  /** The value, if it is within this parameter's range. */
  public double checked(double value) {
    if (!(value >= min && value <= max)) {
      String range = Decimals.exact(min) + " and " + Decimals.exact(max);
      throw new IllegalArgumentException(key + " is " + value + ", but must be between " + range);
    }
    return value;
  }
}
