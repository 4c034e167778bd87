package ecodrive.internal.master.plant;

import ecodrive.internal.master.expression.Expression;
import ecodrive.internal.master.expression.Expression.Variable;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How a user's plant is connected. */
final class Wiring {
  private static final int MOST_NAMES = 12;

  private final Map<String, Expression> readings = new LinkedHashMap<>();
  private final Map<String, Expression> feeds = new LinkedHashMap<>();
  private final Map<String, Equation.Parameter> parameters = new LinkedHashMap<>();

  /** Our signals that go into a feed, apart from the plant's own state. */
  private final Set<String> commands = new LinkedHashSet<>();

  /** Signals that are left open, and the plant's variables that stand for something already. */
  private final Set<String> spokenFor = new HashSet<>();

  private boolean feedsBack;

  void add(Equation equation) {
    if (equation instanceof Equation.Reading reading) {
      readings.put(reading.subject(), reading.value());
      List<Variable> used = reading.value().variables().toList();
      if (used.size() == 1) {
        spokenFor.add(used.get(0).name());
      }
    } else if (equation instanceof Equation.Feed feed) {
      add(feed);
    } else if (equation instanceof Equation.Parameter parameter) {
      parameters.put(parameter.subject(), parameter);
      spokenFor.add(parameter.port().name());
    } else {
      spokenFor.add(equation.subject());
    }
  }

  private void add(Equation.Feed feed) {
    String input = feed.input().name();
    if (feeds.put(input, feed.value()) != null) {
      throw new IllegalArgumentException(
          "two signals are mapped to the input "
              + TextFile.quote(input)
              + "; for one signed command, map force alone");
    }
    spokenFor.add(input);
    for (Variable variable : feed.value().variables().toList()) {
      String name = variable.name();
      if (variable.ofPlant() || name.equals(Signal.SPEED) || name.equals(Signal.POSITION)) {
        feedsBack = true;
      } else {
        commands.add(name);
      }
    }
  }

  void requireClosedLoop(Map<String, Port> ports) {
    require(drives(), Signal.TRACTION_FORCE, Port.Role.INPUT, ports);
    require(brakes(), actuation().brake(), Port.Role.INPUT, ports);
    require(has(Signal.SPEED), Signal.SPEED, Port.Role.OUTPUT, ports);
  }

  private static void require(boolean met, String signal, Port.Role role, Map<String, Port> ports) {
    if (met) {
      return;
    }
    List<String> names =
        ports.values().stream().filter(port -> port.role() == role).map(Port::name).toList();
    String kind = role == Port.Role.INPUT ? "input" : "output";
    String some = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    String listed = "its " + kind + "s are " + some + (names.size() > MOST_NAMES ? ", ..." : "");
    throw new IllegalArgumentException(
        "has no %s %s; name one with --map %s=NAME (%s)"
            .formatted(kind, signal, signal, names.isEmpty() ? "it has none" : listed));
  }

  /** What the master reads, by our signal. */
  Map<String, Expression> readings() {
    return readings;
  }

  /** What the master writes, by the plant's input. */
  Map<String, Expression> feeds() {
    return feeds;
  }

  /** The plant's parameters that go by a name of ours. */
  Map<String, Equation.Parameter> parameters() {
    return parameters;
  }

  /** Our signals that reach the plant. */
  Set<String> commands() {
    return commands;
  }

  /** A copy of the names of all signals that are connected. */
  Set<String> signals() {
    Set<String> signals = new LinkedHashSet<>(commands);
    signals.addAll(readings.keySet());
    return signals;
  }

  boolean has(String signal) {
    return commands.contains(signal) || readings.containsKey(signal);
  }

  /** Whether no line has used this name yet, as a signal or as a variable of the plant. */
  boolean isFree(String name) {
    return !has(name) && !spokenFor.contains(name);
  }

  /** Whether an input depends on the plant's own state, which moves on between two samples. */
  boolean feedsBack() {
    return feedsBack;
  }

  boolean drives() {
    return has(Signal.FORCE) || Arrays.stream(Actuation.values()).anyMatch(way -> has(way.drive()));
  }

  boolean brakes() {
    return has(Signal.FORCE) || Arrays.stream(Actuation.values()).anyMatch(way -> has(way.brake()));
  }

  /** The most direct of the ways in which the plant is made to go. */
  Actuation actuation() {
    return Arrays.stream(Actuation.values())
        .filter(way -> !has(Signal.FORCE) && has(way.drive()))
        .findFirst()
        .orElse(Actuation.FORCE);
  }

  /** Whether the master tells the plant the road's grade. */
  boolean feedsGrade() {
    return commands.contains(Signal.GRADE) || commands.contains(Signal.SLOPE);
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
