package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Port;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Connects the variables that have a signal's name, where the mapping says nothing of either. That
 * holds for one actuation's commands and for what our own plant has. Any other name, such as {@code
 * speedLimit} or {@code status}, too often means something else.
 */
final class EqualNames {
  private static final List<String> DRIVELINE =
      List.of("gear", "engineSpeed", "gearRequest", "coastRequest");

  private final Map<String, Port> ports;
  private final Map<String, Signal> signals;
  private final Wiring wiring;

  /** The signals that the user's own lines connect. */
  private final Set<String> mapped;

  EqualNames(Map<String, Port> ports, Map<String, Signal> signals, Wiring wiring) {
    this.ports = ports;
    this.signals = signals;
    this.wiring = wiring;
    mapped = wiring.signals();
  }

  void connect() {
    connectCommands();
    for (String road : List.of(Signal.GRADE, Signal.SLOPE)) {
      Port port = ports.get(road);
      boolean known = wiring.has(Signal.GRADE) || wiring.has(Signal.SLOPE);
      if (!known && port != null && port.role() != Port.Role.PARAMETER) {
        take(road);
      }
    }
    List.of(Signal.POSITION, Signal.SPEED, Signal.WHEEL_FORCE).forEach(this::take);
    if (!wiring.has(Signal.FUEL_RATE)) {
      take(Signal.FUEL_USED);
    }
    if (!wiring.has(Signal.FUEL_USED)) {
      take(Signal.FUEL_RATE);
    }
    takeFurtherMeter(Signal.FUEL_RATE, Signal.FUEL_USED);
    takeFurtherMeter(Signal.BATTERY_ENERGY, Signal.BATTERY_POWER);
    takeFurtherMeter(Signal.BATTERY_POWER, Signal.BATTERY_ENERGY);
    DRIVELINE.forEach(this::takeIfPlainlyOurs);
  }

  private void connectCommands() {
    if (!wiring.drives()) {
      take(Signal.TRACTION_FORCE);
    }
    if (!wiring.drives()) {
      takeIfInput(Signal.FORCE);
    }
    for (Actuation actuation : Actuation.values()) {
      if (!wiring.drives()) {
        takeIfInput(actuation.drive());
      }
    }
    if (!wiring.brakes()) {
      take(wiring.actuation().brake());
    }
  }

  /** If a meter's twin needed a line of the mapping, it is likely in other units too. */
  private void takeFurtherMeter(String meter, String twin) {
    if (!mapped.contains(twin)) {
      takeIfPlainlyOurs(meter);
    }
  }

  /** For what the loop can do without, so that a variable that does not suit is no error. */
  private void takeIfPlainlyOurs(String name) {
    Port port = ports.get(name);
    Signal signal = signals.get(name);
    if (port == null || signal == null) {
      return;
    }
    boolean written = signal.direction() == Signal.Direction.TO_PLANT;
    if ((written ? port.role() == Port.Role.INPUT : port.isComputed())
        && port.type() == signal.type()
        && Units.agree(port.unit(), signal.unit())) {
      take(name);
    }
  }

  private void takeIfInput(String name) {
    Port port = ports.get(name);
    if (port != null && port.role() == Port.Role.INPUT) {
      take(name);
    }
  }

  private void take(String name) {
    Signal signal = signals.get(name);
    if (signal != null && ports.containsKey(name) && wiring.isFree(name)) {
      wiring.add(new EquationReader(ports, signals).byName(signal));
    }
  }
}
