package ecodrive.internal.master.plant;

import ecodrive.internal.master.expression.Expression.Variable;
import ecodrive.internal.master.slave.Port;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What can pass between the master and a user's plant, under ecodrive's name and in its unit. */
record Signal(String name, Direction direction, Port.Type type, String unit) {
  static final String TRACTION_FORCE = "tractionForce";
  static final String BRAKE_FORCE = "brakeForce";
  static final String ACCELERATOR_PEDAL = "acceleratorPedal";
  static final String BRAKE_PEDAL = "brakePedal";

  /** Traction and brake in one signed command. */
  static final String FORCE = "force";

  /** The road angle. */
  static final String GRADE = "grade";

  /** Rise over run. */
  static final String SLOPE = "slope";

  static final String POSITION = "position";
  static final String SPEED = "speed";
  static final String WHEEL_FORCE = "wheelForce";
  static final String FUEL_USED = "fuelUsed";
  static final String FUEL_RATE = "fuelRate";
  static final String BATTERY_ENERGY = "batteryEnergy";
  static final String BATTERY_POWER = "batteryPower";

  /** Those that the master adds to the controller's. */
  private static final List<Signal> OF_MASTER =
      List.of(
          new Signal(FORCE, Direction.TO_PLANT, Port.Type.REAL, "N"),
          new Signal(GRADE, Direction.EITHER, Port.Type.REAL, "rad"),
          new Signal(SLOPE, Direction.EITHER, Port.Type.REAL, "1"),
          new Signal(FUEL_USED, Direction.FROM_PLANT, Port.Type.REAL, "g"),
          new Signal(BATTERY_ENERGY, Direction.FROM_PLANT, Port.Type.REAL, "J"));

  /** Which way a signal goes; {@code EITHER} follows the causality of the plant's variable. */
  enum Direction {
    TO_PLANT,
    FROM_PLANT,
    EITHER
  }

  /** By name: every input and output of the controller, and the master's own. */
  static Map<String, Signal> all(Map<String, Port> controller) {
    Map<String, Signal> signals = new LinkedHashMap<>();
    for (Port port : controller.values()) {
      if (port.role() == Port.Role.INPUT || port.role() == Port.Role.OUTPUT) {
        Direction direction =
            port.role() == Port.Role.INPUT ? Direction.FROM_PLANT : Direction.TO_PLANT;
        signals.put(port.name(), new Signal(port.name(), direction, port.type(), port.unit()));
      }
    }
    OF_MASTER.forEach(signal -> signals.put(signal.name, signal));
    return signals;
  }

  Variable variable() {
    return new Variable(name, false);
  }

  /** Whether its value is known before the plant steps, so that an input may depend on it. */
  boolean canFeed() {
    return direction != Direction.FROM_PLANT || name.equals(SPEED) || name.equals(POSITION);
  }
}
