package ecodrive.internal.vehicle.driveline.file;

import ecodrive.vehicle.VehicleParameter;
import java.util.Locale;

/** The names in a driveline's description, with the range of each number. */
enum Key {
  FUEL_MAP,
  FULL_LOAD,
  SHIFT_LINES,

  IDLE_RPM(100, 5000),
  ENGINE_INERTIA(0, 1000),
  AUXILIARY_POWER(0, 1e6),
  FIRED_DRAG_SHARE(0, 1),
  CUT_OFF_DRAG_SHARE(0.01, 1),
  CUT_OFF_DELAY(0, 1000),
  CUT_OFF_RPM(0, 1e5),
  REFIRE_RPM(0, 1e5),
  TIP_IN_FUEL(0, 1000),
  RESTART_FUEL(0, 1000),

  GEAR_RATIOS(0.05, 200),
  GEAR_EFFICIENCIES(0.3, 1),
  GEARBOX_DRAG_TORQUE(0, 1000),
  LAUNCH_RPM(100, 20_000),
  SHIFT_TIME(0, 10),
  SHIFT_TORQUE_SHARE(0, 1),
  SHIFT_DWELL(0, 60),
  SHIFT_HYSTERESIS_RPM(0, 2000),
  UPSHIFT_RESERVE(0, 0.9),

  AXLE_RATIO(0.1, 100),
  WHEEL_RADIUS(0.05, 3),
  AXLE_DRAG_FORCE(0, 1e5),
  WHEEL_INERTIA_MASS(0, 1e5),

  MASS(VehicleParameter.MASS),
  ROLLING(VehicleParameter.ROLLING_COEFFICIENT),
  DRAG_AREA(0, 15),
  AIR_DENSITY(VehicleParameter.AIR_DENSITY),
  TORQUE_LAG(VehicleParameter.FORCE_TIME_CONSTANT),
  MAX_FORCE(VehicleParameter.MAX_FORCE),
  MIN_FORCE(VehicleParameter.MIN_FORCE);

  final double min;
  final double max;

  /** The name of a file. */
  Key() {
    this(Double.NaN, Double.NaN);
  }

  Key(VehicleParameter parameter) {
    this(parameter.min(), parameter.max());
  }

  Key(double min, double max) {
    this.min = min;
    this.max = max;
  }

  boolean namesAFile() {
    return Double.isNaN(min);
  }

  boolean isByGear() {
    return this == GEAR_RATIOS || this == GEAR_EFFICIENCIES;
  }

  /** As it is written in the file. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
