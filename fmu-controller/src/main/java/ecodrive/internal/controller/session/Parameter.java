package ecodrive.internal.controller.session;

import static ecodrive.internal.controller.trip.Settings.DEFAULT;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.DrivelineOptions;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.parameter.Declaration;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.vehicle.Vehicle;
import java.util.function.ToDoubleFunction;

/** The controller's own numeric parameters, for the FMU and the Java API alike. */
public enum Parameter implements Declaration.Holder {
  ROUTE_LENGTH(
      20,
      "route.length",
      "m",
      5000,
      1,
      2e6,
      "Where the trip ends, unless route.file gives the length"),
  DEADLINE(
      21,
      "trip.deadline",
      "s",
      DEFAULT.deadline(),
      1,
      1e6,
      "Latest arrival, counted from the start time"),
  MAX_SPEED(
      22,
      "limits.maxSpeed",
      "m/s",
      DEFAULT.maxSpeed(),
      0.5,
      150,
      "Highest speed anywhere on the route"),
  SAMPLE_TIME(
      23,
      "controller.sampleTime",
      "s",
      DEFAULT.sampleTime(),
      0.01,
      2,
      "Time between control samples, whatever the communication step"),
  HORIZON(24, "controller.horizon", "1", DEFAULT.horizon(), 5, 200, "Number of prediction steps"),
  LOOK_AHEAD(
      25,
      "controller.lookAhead",
      "m",
      DEFAULT.lookAhead(),
      20,
      5000,
      "Length of road that the polynomial fits cover"),
  COMFORT_WEIGHT(
      26,
      "controller.comfortWeight",
      "s3",
      DEFAULT.comfortWeight(),
      0.01,
      1000,
      "Price of changing the force: higher is smoother, and burns a little more"),
  MIN_GAP(
      27, "traffic.minGap", "m", DEFAULT.minGap(), 0, 100, "Least distance to the vehicle ahead"),
  TIME_HEADWAY(
      28,
      "traffic.timeHeadway",
      "s",
      DEFAULT.timeHeadway(),
      0,
      10,
      "Time to keep behind the vehicle ahead"),
  UNDERSPEED(
      45,
      "comfort.underspeed",
      "m/s",
      DEFAULT.comfort().underspeed(),
      0,
      1e6,
      "How far the speed may stray below the set speed of cruise, on a free road"),
  OVERSPEED(
      46,
      "comfort.overspeed",
      "m/s",
      DEFAULT.comfort().overspeed(),
      0,
      1e6,
      "How far the speed may stray above the set speed of cruise"),
  MAX_ACCELERATION(
      47,
      "comfort.maxAcceleration",
      "m/s2",
      DEFAULT.comfort().maxAcceleration(),
      0.1,
      1e6,
      "Greatest acceleration"),
  MAX_DECELERATION(
      48,
      "comfort.maxDeceleration",
      "m/s2",
      DEFAULT.comfort().maxDeceleration(),
      0.1,
      1e6,
      "Greatest deceleration, as a positive number; safety overrides it"),
  LATERAL_ACCELERATION(
      49,
      "comfort.lateralAcceleration",
      "m/s2",
      DEFAULT.comfort().lateralAcceleration(),
      0.1,
      1e6,
      "Limits the speed in bends, where the route has them"),
  BATTERY_EQUIVALENT(
      52,
      "energy.batteryEquivalent",
      "g/J",
      DEFAULT.batteryEquivalent(),
      0,
      1,
      "Fuel that a joule of the battery is worth, where both are metered"),
  END_SPEED(
      61,
      "trip.endSpeed",
      "m/s",
      DEFAULT.finish().speed(),
      0,
      150,
      "Above 0, the trip ends on passing the end at this speed"),
  ARRIVAL_TOLERANCE(
      62,
      "trip.arrivalTolerance",
      "m",
      DEFAULT.finish().tolerance(),
      0.1,
      1000,
      "A standstill this near to the end is an arrival"),
  START_POSITION(
      63,
      "trip.startPosition",
      "m",
      -1,
      -1,
      2e6,
      "Where the trip will start, so that it is judged and planned at initialisation;"
          + " negative leaves that to the inputs"),
  START_SPEED(64, "trip.startSpeed", "m/s", 0, 0, 150, "The speed at which it will start"),
  MAX_HEADWAY(
      66,
      "traffic.maxHeadway",
      "s",
      DEFAULT.maxHeadway(),
      0,
      1e6,
      "Once it follows a leader, it drops no further back than this, or 20 m, to save energy"),
  GEARS(
      77,
      "driveline.gears",
      "1",
      0,
      0,
      Gearbox.MOST_GEARS,
      "The number of forward gears, if it may request them; 0 leaves the gear to the gearbox"),
  COASTING(
      78,
      "driveline.coasting",
      "1",
      0,
      0,
      2,
      "What it may request: 0 nothing; 1 neutral; 2 also neutral with the engine stopped");

  private final int valueReference;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Declaration declaration;

  Parameter(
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
   * The settings with these values.
   *
   * @throws IllegalArgumentException naming the parameter that is out of its range
   */
  public static Settings settings(
      Vehicle vehicle,
      Mode mode,
      Actuation actuation,
      boolean pulseAndGlide,
      ToDoubleFunction<Parameter> values) {
    ToDoubleFunction<Parameter> checked = p -> p.checked(values.applyAsDouble(p));
    Tunables tunables = tunables(checked, pulseAndGlide);
    return new Settings(
        vehicle,
        mode,
        actuation,
        tunables.deadline(),
        tunables.maxSpeed(),
        checked.applyAsDouble(SAMPLE_TIME),
        (int) checked.applyAsDouble(HORIZON),
        checked.applyAsDouble(LOOK_AHEAD),
        tunables.comfortWeight(),
        checked.applyAsDouble(MIN_GAP),
        checked.applyAsDouble(TIME_HEADWAY),
        tunables.maxHeadway(),
        tunables.comfort(),
        checked.applyAsDouble(BATTERY_EQUIVALENT),
        new Finish(checked.applyAsDouble(END_SPEED), checked.applyAsDouble(ARRIVAL_TOLERANCE)),
        new DrivelineOptions(
            (int) checked.applyAsDouble(GEARS),
            CoastRequest.of((int) checked.applyAsDouble(COASTING))));
  }

  /** The tunable settings with these values, which are within their ranges. */
  public static Tunables tunables(ToDoubleFunction<Parameter> values, boolean pulseAndGlide) {
    return new Tunables(
        values.applyAsDouble(DEADLINE),
        values.applyAsDouble(MAX_SPEED),
        values.applyAsDouble(COMFORT_WEIGHT),
        new Comfort(
            values.applyAsDouble(UNDERSPEED),
            values.applyAsDouble(OVERSPEED),
            values.applyAsDouble(MAX_ACCELERATION),
            values.applyAsDouble(MAX_DECELERATION),
            values.applyAsDouble(LATERAL_ACCELERATION),
            pulseAndGlide),
        values.applyAsDouble(MAX_HEADWAY));
  }

  public boolean isInteger() {
    return this == HORIZON || this == GEARS || this == COASTING;
  }

  /** Whether it may change during a trip. */
  public boolean isTunable() {
    return switch (this) {
      case DEADLINE,
          MAX_SPEED,
          COMFORT_WEIGHT,
          UNDERSPEED,
          OVERSPEED,
          MAX_ACCELERATION,
          MAX_DECELERATION,
          LATERAL_ACCELERATION,
          MAX_HEADWAY ->
          true;
      default -> false;
    };
  }

  /** In the controller FMU; a new variable takes the next free one. */
  public int valueReference() {
    return valueReference;
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }
}
