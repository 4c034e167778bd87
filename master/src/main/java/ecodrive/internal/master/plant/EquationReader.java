package ecodrive.internal.master.plant;

import ecodrive.internal.master.expression.Expression;
import ecodrive.internal.master.expression.Expression.Variable;
import ecodrive.internal.master.expression.ExpressionParser;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Names;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.VehicleParameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads one line of a mapping, and refuses a variable of the wrong type, causality or unit. With a
 * name of ours on the left, the names on the right are the plant's. With an input of the plant on
 * the left, they are ours, or else the plant's.
 */
final class EquationReader {
  /** Marks a name as the plant's, where we have the same one. */
  private static final String PLANT_PREFIX = "plant:";

  private static final String OPEN = "none";

  /** The parameters that a plant may take under a name of its own. */
  private static final List<String> PARAMETERS =
      Stream.concat(
              Stream.of(Settings.ROUTE_FILE, Settings.POWERTRAIN_FILE),
              Arrays.stream(VehicleParameter.values()).map(VehicleParameter::key))
          .toList();

  private final Map<String, Port> ports;
  private final Map<String, Signal> signals;

  EquationReader(Map<String, Port> ports, Map<String, Signal> signals) {
    this.ports = ports;
    this.signals = signals;
  }

  Equation read(String line) {
    String[] sides = line.replace('\u2212', '-').split("=", 2);
    if (sides.length < 2) {
      throw new IllegalArgumentException("this is not OURS = THEIRS, such as speed = v_kmh / 3.6");
    }
    String left = sides[0].strip();
    String right = sides[1].strip();
    Signal signal = signals.get(left);
    Optional<Port> input = plantVariable(left).map(this::port).filter(EquationReader::isInput);
    if (signal != null && right.equals(OPEN) && !ports.containsKey(OPEN)) {
      return new Equation.Open(left);
    }
    if (PARAMETERS.contains(left)) {
      return parameter(left, parse(right, false));
    }
    // A name that both have is ours, unless the right side can only be meant for the plant's.
    if (input.isPresent() && (signal == null || isNoPlantExpression(right))) {
      return feed(input.get(), parse(right, true));
    }
    if (signal == null) {
      throw unknownSubject(left);
    }
    return connection(signal, parse(right, false));
  }

  /** The equation that a plant's variable with a signal's name stands for. */
  Equation byName(Signal signal) {
    return connection(signal, new Variable(signal.name(), true));
  }

  private boolean isNoPlantExpression(String right) {
    List<Variable> used = parse(right, true).variables().toList();
    return used.isEmpty() || used.stream().anyMatch(each -> !ports.containsKey(each.name()));
  }

  private Equation connection(Signal signal, Expression value) {
    List<Port> used = value.variables().map(this::port).toList();
    List<Port> inputs = used.stream().filter(EquationReader::isInput).toList();
    boolean written =
        signal.direction() == Signal.Direction.TO_PLANT
            || (signal.direction() == Signal.Direction.EITHER && !inputs.isEmpty());
    if (value instanceof Variable && signal.type() == Port.Type.REAL) {
      require(
          used.get(0).type() == Port.Type.REAL, used.get(0), "a Real to carry " + signal.name());
    }
    used.forEach(EquationReader::requireNumber);
    if (written ? inputs.isEmpty() : !used.isEmpty() && used.stream().noneMatch(Port::isComputed)) {
      String wanted = written ? "an input to take " : "an output to give ";
      throw used.isEmpty()
          ? new IllegalArgumentException("the right side needs " + wanted + signal.name())
          : wrongRole(used.get(0), wanted + signal.name());
    }
    value.unscaled().forEach(variable -> requireUnit(port(variable), signal));
    if (!written) {
      return new Equation.Reading(signal.name(), value);
    }
    Port input = inputs.get(0);
    Expression solution =
        value
            .solveFor(new Variable(input.name(), true), signal.variable())
            .filter(solved -> inputs.size() == 1)
            .orElseThrow(() -> unsolvable(input, signal.name()));
    return new Equation.Feed(signal.name(), input, solution);
  }

  private static IllegalArgumentException unsolvable(Port input, String signal) {
    return new IllegalArgumentException(
        "this cannot be solved for one input; give each its own line, as in %s = %s / 2"
            .formatted(input.name(), signal));
  }

  private Equation feed(Port input, Expression value) {
    requireNumber(input);
    value
        .variables()
        .filter(Variable::ofPlant)
        .map(this::port)
        .forEach(EquationReader::requireNumber);
    for (Variable variable : value.unscaled().filter(each -> !each.ofPlant()).toList()) {
      requireUnit(input, Objects.requireNonNull(signals.get(variable.name())));
    }
    String subject = (signals.containsKey(input.name()) ? PLANT_PREFIX : "") + input.name();
    return new Equation.Feed(subject, input, value);
  }

  private Equation parameter(String ours, Expression value) {
    List<Variable> used = value.variables().toList();
    Optional<Expression> solution =
        used.size() == 1
            ? value.solveFor(used.get(0), new Variable(ours, false))
            : Optional.empty();
    if (solution.isEmpty()) {
      throw new IllegalArgumentException(
          ours + " takes one parameter of the plant, with at most a scale and an offset");
    }
    Port port = port(used.get(0));
    if (port.isComputed()) {
      throw wrongRole(port, "a parameter to take " + ours);
    }
    Equation.Parameter parameter = new Equation.Parameter(ours, port, value, solution.get());
    if (ours.equals(Settings.ROUTE_FILE) || ours.equals(Settings.POWERTRAIN_FILE)) {
      boolean suits = port.type() == Port.Type.STRING && parameter.isPlain();
      require(suits, port, "a String, with no scale, to take " + ours);
    } else {
      require(port.type() == Port.Type.REAL, port, "a Real to take " + ours);
    }
    return parameter;
  }

  private Expression parse(String text, boolean oursFirst) {
    return ExpressionParser.parse(
        text,
        new ExpressionParser.Scope() {
          @Override
          public Optional<Variable> find(String name) {
            return Optional.ofNullable(signals.get(name))
                .filter(signal -> oursFirst && signal.canFeed())
                .map(Signal::variable)
                .or(() -> plantVariable(name));
          }

          @Override
          public IllegalArgumentException unknown(String name) {
            return unknownOperand(name, oursFirst);
          }
        });
  }

  private Optional<Variable> plantVariable(String name) {
    String bare =
        name.startsWith(PLANT_PREFIX) && !ports.containsKey(name)
            ? name.substring(PLANT_PREFIX.length())
            : name;
    return ports.containsKey(bare) ? Optional.of(new Variable(bare, true)) : Optional.empty();
  }

  private IllegalArgumentException unknownOperand(String name, boolean oursToo) {
    Stream<String> ours =
        signals.values().stream().filter(each -> oursToo && each.canFeed()).map(Signal::name);
    List<String> known = Stream.concat(ours, ports.keySet().stream()).distinct().toList();
    return new IllegalArgumentException(
        (oursToo ? "ecodrive has no command and " : "")
            + "the plant has no variable "
            + TextFile.quote(name)
            + Names.suggest(name, known, "see its modelDescription.xml"));
  }

  private IllegalArgumentException unknownSubject(String left) {
    Stream<String> inputs = ports.values().stream().filter(EquationReader::isInput).map(Port::name);
    List<String> known =
        Stream.of(signals.keySet().stream(), PARAMETERS.stream(), inputs)
            .flatMap(names -> names)
            .distinct()
            .toList();
    String advice =
        "on the left goes an input of the plant, a parameter, or a signal such as speed;"
            + " see docs/own-plant.md";
    return new IllegalArgumentException(
        "ecodrive has no " + TextFile.quote(left) + Names.suggest(left, known, advice));
  }

  private static void requireUnit(Port port, Signal signal) {
    if (!Units.agree(port.unit(), signal.unit())) {
      throw new IllegalArgumentException(
          "%s is in %s, but %s is in %s; map it with a scale, as in %s = %s%s"
              .formatted(
                  TextFile.quote(port.name()),
                  port.unit(),
                  signal.name(),
                  signal.unit(),
                  signal.name(),
                  port.name(),
                  Units.scale(port.unit(), signal.unit()).orElse(" * SCALE")));
    }
  }

  private static void requireNumber(Port port) {
    require(port.type() != Port.Type.STRING, port, "a number, but is a String");
  }

  private static void require(boolean holds, Port port, String what) {
    if (!holds) {
      throw new IllegalArgumentException(TextFile.quote(port.name()) + " must be " + what);
    }
  }

  private static IllegalArgumentException wrongRole(Port port, String wanted) {
    String role =
        switch (port.role()) {
          case PARAMETER -> "a parameter";
          case INPUT -> "an input";
          case OUTPUT -> "an output";
          case OTHER -> "a local variable";
        };
    return new IllegalArgumentException(
        TextFile.quote(port.name()) + " must be " + wanted + ", but is " + role);
  }

  private static boolean isInput(Port port) {
    return port.role() == Port.Role.INPUT;
  }

  private Port port(Variable variable) {
    return Objects.requireNonNull(ports.get(variable.name()));
  }
}
