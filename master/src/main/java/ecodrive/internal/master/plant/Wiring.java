package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a user's plant is connected.
 *
 * @param inputs what the master writes
 * @param outputs what the master reads
 * @param parameters the plant's parameters that go by a name of ours
 */
record Wiring(Map<Signal, Link> inputs, Map<Signal, Link> outputs, Map<String, Link> parameters) {
  private static final int MOST_NAMES = 12;

  /**
   * The mapped links, and those of equal names.
   *
   * @throws IllegalArgumentException if they do not close the loop
   */
  static Wiring of(Map<String, Link> mapped, Map<String, Port> ports) {
    Wiring wiring =
        new Wiring(new EnumMap<>(Signal.class), new EnumMap<>(Signal.class), new HashMap<>());
    mapped.forEach(
        (name, link) ->
            Signal.named(name)
                .ifPresentOrElse(
                    signal -> wiring.connect(signal, link),
                    () -> wiring.parameters.put(name, link)));
    for (Signal signal : Signal.values()) {
      Port port = ports.get(signal.key());
      if (port != null && wiring.takesByName(signal, port, mapped)) {
        Mapping.check(signal, Link.plain(port));
        wiring.connect(signal, Link.plain(port));
      }
    }
    wiring.requireClosedLoop(ports);
    return wiring;
  }

  /** Whether a variable with a signal's name is that signal, though the mapping does not say so. */
  private boolean takesByName(Signal signal, Port port, Map<String, Link> mapped) {
    boolean taken = mapped.values().stream().anyMatch(link -> link.port().equals(port));
    if (taken || has(signal)) {
      return false;
    }
    return switch (signal) {
      case SPEED -> true;
      case TRACTION_FORCE, BRAKE_FORCE -> !has(Signal.FORCE);
      case FORCE -> !has(Signal.TRACTION_FORCE) && port.role() == Port.Role.INPUT;
      case GRADE, SLOPE ->
          !has(Signal.GRADE) && !has(Signal.SLOPE) && port.role() != Port.Role.PARAMETER;
      case FUEL_USED -> !has(Signal.FUEL_RATE);
      case FUEL_RATE ->
          !has(Signal.FUEL_USED) || isFurtherMeter(signal, port, Signal.FUEL_USED, mapped);
      case BATTERY_ENERGY -> isFurtherMeter(signal, port, Signal.BATTERY_POWER, mapped);
      case BATTERY_POWER -> isFurtherMeter(signal, port, Signal.BATTERY_ENERGY, mapped);
      case POSITION, WHEEL_FORCE -> true;
    };
  }

  /**
   * A meter that the loop can do without is taken only if it is plainly ours. If its twin needed a
   * line of the mapping, it is likely in other units too.
   */
  private static boolean isFurtherMeter(
      Signal signal, Port port, Signal twin, Map<String, Link> mapped) {
    boolean readable = port.role() == Port.Role.OUTPUT || port.role() == Port.Role.OTHER;
    return readable
        && port.type() == Port.Type.REAL
        && signal.suits(port.unit())
        && !mapped.containsKey(twin.key());
  }

  private void connect(Signal signal, Link link) {
    if (writes(link.port())) {
      throw new IllegalArgumentException(
          "two signals are mapped to the input "
              + TextFile.quote(link.port().name())
              + "; for one signed command, map force alone");
    }
    (link.port().role() == Port.Role.INPUT ? inputs : outputs).put(signal, link);
  }

  private void requireClosedLoop(Map<String, Port> ports) {
    if (!has(Signal.FORCE)) {
      require(Signal.TRACTION_FORCE, Port.Role.INPUT, ports);
      require(Signal.BRAKE_FORCE, Port.Role.INPUT, ports);
    }
    require(Signal.SPEED, Port.Role.OUTPUT, ports);
  }

  private void require(Signal signal, Port.Role role, Map<String, Port> ports) {
    if (has(signal)) {
      return;
    }
    List<String> names =
        ports.values().stream().filter(port -> port.role() == role).map(Port::name).toList();
    String kind = role == Port.Role.INPUT ? "input" : "output";
    String some = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    String listed = "its " + kind + "s are " + some + (names.size() > MOST_NAMES ? ", ..." : "");
    throw new IllegalArgumentException(
        "has no %s %s; name one with --map %s=NAME (%s)"
            .formatted(kind, signal.key(), signal.key(), names.isEmpty() ? "it has none" : listed));
  }

  boolean has(Signal signal) {
    return inputs.containsKey(signal) || outputs.containsKey(signal);
  }

  /** Whether the master drives this input of the plant. */
  boolean writes(Port port) {
    return inputs.values().stream().anyMatch(link -> link.port().equals(port));
  }

  /** Whether the master tells the plant the road's grade. */
  boolean feedsGrade() {
    return inputs.containsKey(Signal.GRADE) || inputs.containsKey(Signal.SLOPE);
  }

  boolean measuresFuel() {
    return has(Signal.FUEL_USED) || has(Signal.FUEL_RATE);
  }

  boolean measuresBattery() {
    return has(Signal.BATTERY_ENERGY) || has(Signal.BATTERY_POWER);
  }

  boolean hasMeter() {
    return measuresFuel() || measuresBattery();
  }
}
