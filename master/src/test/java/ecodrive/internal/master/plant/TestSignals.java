package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Port;
import java.util.LinkedHashMap;
import java.util.Map;

/** The signals of a controller with a few inputs and outputs of each kind. */
final class TestSignals {
  private final Map<String, Port> ports = new LinkedHashMap<>();

  private TestSignals() {
    declare(Port.Role.INPUT, Port.Type.REAL, "m", "position", "leadGap");
    declare(Port.Role.INPUT, Port.Type.REAL, "m/s", "speed", "speedLimit");
    declare(Port.Role.INPUT, Port.Type.REAL, "N", "wheelForce");
    declare(Port.Role.INPUT, Port.Type.REAL, "g/s", "fuelRate");
    declare(Port.Role.INPUT, Port.Type.REAL, "W", "batteryPower");
    declare(Port.Role.INPUT, Port.Type.INTEGER, "", "gear");
    declare(Port.Role.OUTPUT, Port.Type.REAL, "N", "tractionForce", "brakeForce");
    declare(Port.Role.OUTPUT, Port.Type.REAL, "1", "acceleratorPedal", "brakePedal");
    declare(Port.Role.OUTPUT, Port.Type.REAL, "m/s", "targetSpeed");
    declare(Port.Role.OUTPUT, Port.Type.INTEGER, "", "gearRequest");
  }

  static Map<String, Signal> all() {
    return Signal.all(new TestSignals().ports);
  }

  private void declare(Port.Role role, Port.Type type, String unit, String... names) {
    for (String name : names) {
      ports.put(name, new Port(name, role, type, "", unit));
    }
  }
}
