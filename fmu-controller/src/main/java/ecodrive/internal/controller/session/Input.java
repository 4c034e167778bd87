package ecodrive.internal.controller.session;

import static ecodrive.controller.value.Measurement.NONE;

import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.SignalTiming;
import ecodrive.internal.controller.trip.OpenInputs;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.parameter.Declaration;
import java.util.List;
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
      "Metered battery power, negative while it charges; 0 throughout for none"),
  SIGNAL1_DISTANCE(
      53,
      "signal1.distance",
      "m",
      0,
      -1e4,
      1e9,
      "To the next signal whose timing is known; 0 for none"),
  SIGNAL1_GREEN_START(
      54, "signal1.greenStart", "s", 0, -1e6, 1e6, "Start of its present or next green, from now"),
  SIGNAL1_GREEN_END(55, "signal1.greenEnd", "s", 0, -1e6, 1e6, "End of that green, from now"),
  SIGNAL1_CYCLE(
      56, "signal1.cycle", "s", 0, 0, 1e6, "Period of that green; 0 if it does not repeat"),
  SIGNAL2_DISTANCE(
      57,
      "signal2.distance",
      "m",
      0,
      -1e4,
      1e9,
      "To the second signal whose timing is known; 0 for none"),
  SIGNAL2_GREEN_START(
      58, "signal2.greenStart", "s", 0, -1e6, 1e6, "Start of its present or next green, from now"),
  SIGNAL2_GREEN_END(59, "signal2.greenEnd", "s", 0, -1e6, 1e6, "End of that green, from now"),
  SIGNAL2_CYCLE(
      60, "signal2.cycle", "s", 0, 0, 1e6, "Period of that green; 0 if it does not repeat"),
  ENGINE_SPEED(
      70,
      "engineSpeed",
      "rad/s",
      0,
      0,
      1e4,
      "0 while the engine is stopped; 0 throughout for none");

  private final int valueReference;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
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
        BATTERY_POWER.cut(raw.batteryPower()),
        raw.signals().stream().map(Input::saturated).toList(),
        raw.driverOverride(),
        Math.max(0, Math.min(Gearbox.MOST_GEARS, raw.gear())),
        ENGINE_SPEED.cut(raw.engineSpeed()));
  }

  private static SignalTiming saturated(SignalTiming raw) {
    return new SignalTiming(
        SIGNAL1_DISTANCE.cut(raw.distance()),
        SIGNAL1_GREEN_START.cut(raw.greenStart()),
        SIGNAL1_GREEN_END.cut(raw.greenEnd()),
        SIGNAL1_CYCLE.cut(raw.cycle()));
  }

  /** The measurement with these values. */
  public static Measurement measurement(
      ToDoubleFunction<Input> values, boolean driverOverride, int gear) {
    return new Measurement(
        values.applyAsDouble(POSITION),
        values.applyAsDouble(SPEED),
        values.applyAsDouble(WHEEL_FORCE),
        values.applyAsDouble(LEAD_GAP),
        values.applyAsDouble(LEAD_SPEED),
        values.applyAsDouble(STOP_LINE_DISTANCE),
        values.applyAsDouble(SPEED_LIMIT),
        values.applyAsDouble(FUEL_RATE),
        values.applyAsDouble(BATTERY_POWER),
        List.of(
            new SignalTiming(
                values.applyAsDouble(SIGNAL1_DISTANCE),
                values.applyAsDouble(SIGNAL1_GREEN_START),
                values.applyAsDouble(SIGNAL1_GREEN_END),
                values.applyAsDouble(SIGNAL1_CYCLE)),
            new SignalTiming(
                values.applyAsDouble(SIGNAL2_DISTANCE),
                values.applyAsDouble(SIGNAL2_GREEN_START),
                values.applyAsDouble(SIGNAL2_GREEN_END),
                values.applyAsDouble(SIGNAL2_CYCLE))),
        driverOverride,
        gear,
        values.applyAsDouble(ENGINE_SPEED));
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
