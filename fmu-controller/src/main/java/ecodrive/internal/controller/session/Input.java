package ecodrive.internal.controller.session;

import static ecodrive.controller.value.Measurement.NONE;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.trip.OpenInputs;
import ecodrive.internal.vehicle.parameter.Declaration;
import java.util.function.ToDoubleFunction;

/** The controller's inputs. Their ranges leave room for noise, and a value beyond is cut. */
public enum Input implements Declaration.Holder {
  POSITION(0, "position", "m", 0, -1e4, 1e9, "Measured distance along the road from its start"),
  SPEED(1, "speed", "m/s", 0, -1e3, 1e3, "Measured speed"),
  WHEEL_FORCE(
      2, "wheelForce", "N", 0, -1e8, 1e8, "Measured force at the wheels, negative to brake"),
  LEAD_GAP(
      3, "leadGap", "m", NONE, -1e4, 1e9, "Bumper to bumper, to the vehicle ahead; 1e6 for none"),
  LEAD_SPEED(4, "leadSpeed", "m/s", 0, -1e3, 1e3, "Speed of the vehicle ahead"),
  STOP_LINE_DISTANCE(
      5, "stopLineDistance", "m", NONE, -1e4, 1e9, "To a signal that shows stop; 1e6 for none"),
  SPEED_LIMIT(6, "speedLimit", "m/s", NONE, 0, 1e9, "A limit in force here and now; 1e6 for none"),
  FUEL_RATE(
      50,
      "fuelRate",
      "g/s",
      0,
      -1e6,
      1e6,
      "Metered fuel rate, from which the powertrain is learned; 0 throughout for none"),
  BATTERY_POWER(
      51,
      "batteryPower",
      "W",
      0,
      -1e9,
      1e9,
      "Metered battery power, negative while it charges; 0 throughout for none");

  private final int valueReference;
  private final Declaration declaration;

  Input(
      int valueReference,
      String key,
      String unit,
      double defaultValue,
      double min,
      double max,
      String description) {
    this.valueReference = valueReference;
    declaration = new Declaration(key, unit, defaultValue, min, max, description);
  }

  /**
   * The measurement with each value within its range, and every way to say "none" made one.
   *
   * @throws IllegalArgumentException naming the input that is NaN
   */
  static Measurement saturated(Measurement raw, OpenInputs open) {
    return new Measurement(
        POSITION.cut(raw.position()),
        SPEED.cut(raw.speed()),
        WHEEL_FORCE.cut(raw.wheelForce()),
        open.leadGap() ? NONE : Math.min(NONE, LEAD_GAP.cut(raw.leadGap())),
        LEAD_SPEED.cut(raw.leadSpeed()),
        open.stopLineDistance()
            ? NONE
            : Math.min(NONE, STOP_LINE_DISTANCE.cut(raw.stopLineDistance())),
        open.speedLimit() ? NONE : Math.min(NONE, SPEED_LIMIT.cut(raw.speedLimit())),
        FUEL_RATE.cut(raw.fuelRate()),
        BATTERY_POWER.cut(raw.batteryPower()));
  }

  /** The measurement with these values. */
  public static Measurement measurement(ToDoubleFunction<Input> values) {
    return new Measurement(
        values.applyAsDouble(POSITION),
        values.applyAsDouble(SPEED),
        values.applyAsDouble(WHEEL_FORCE),
        values.applyAsDouble(LEAD_GAP),
        values.applyAsDouble(LEAD_SPEED),
        values.applyAsDouble(STOP_LINE_DISTANCE),
        values.applyAsDouble(SPEED_LIMIT),
        values.applyAsDouble(FUEL_RATE),
        values.applyAsDouble(BATTERY_POWER));
  }

  /** In the controller FMU; a new variable takes the next free one. */
  public int valueReference() {
    return valueReference;
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  private double cut(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("the input " + key() + " is NaN");
    }
    return Math.max(min(), Math.min(max(), value));
  }
}
