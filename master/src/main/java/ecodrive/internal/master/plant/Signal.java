package ecodrive.internal.master.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What can pass between the master and a user's plant, under ecodrive's name and in its unit. */
enum Signal {
  TRACTION_FORCE("tractionForce", Direction.TO_PLANT, "N"),
  BRAKE_FORCE("brakeForce", Direction.TO_PLANT, "N"),
  /** Traction and brake in one signed command. */
  FORCE("force", Direction.TO_PLANT, "N"),
  /** The road angle. */
  GRADE("grade", Direction.EITHER, "rad"),
  /** Rise over run. */
  SLOPE("slope", Direction.EITHER, "1", "-", "m/m"),
  POSITION("position", Direction.FROM_PLANT, "m"),
  SPEED("speed", Direction.FROM_PLANT, "m/s", "m.s-1"),
  WHEEL_FORCE("wheelForce", Direction.FROM_PLANT, "N"),
  FUEL_USED("fuelUsed", Direction.FROM_PLANT, "g"),
  FUEL_RATE("fuelRate", Direction.FROM_PLANT, "g/s", "g.s-1"),
  BATTERY_ENERGY("batteryEnergy", Direction.FROM_PLANT, "J", "W.s"),
  BATTERY_POWER("batteryPower", Direction.FROM_PLANT, "W");

  /** Which way a signal goes; {@code EITHER} follows the causality of the plant's variable. */
  enum Direction {
    TO_PLANT,
    FROM_PLANT,
    EITHER
  }

  private final String key;
  private final Direction direction;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> unitSpellings;

  Signal(String key, Direction direction, String... unitSpellings) {
    this.key = key;
    this.direction = direction;
    this.unitSpellings = List.of(unitSpellings);
  }

  static Optional<Signal> named(String key) {
    return Arrays.stream(values()).filter(signal -> signal.key.equals(key)).findFirst();
  }

  String key() {
    return key;
  }

  Direction direction() {
    return direction;
  }

  String unit() {
    return unitSpellings.get(0);
  }

  /** Whether a declared unit is this signal's, or is missing. */
  boolean suits(String unit) {
    return unit.isEmpty() || unitSpellings.contains(unit);
  }
}
