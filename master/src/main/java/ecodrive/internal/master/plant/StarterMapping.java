package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A first mapping for a plant, guessed from its variables' names, descriptions and units. */
public final class StarterMapping {
  private static final int MOST_LISTED = 100;
  private static final String GUESS = "  # GUESS: ";
  private static final String WHEEL = " / 0.31";
  private static final String AT_WHEEL = "a torque at wheels of 0.31 m radius";
  private static final String DRIVE = "tract|prop|driv|motor|engine|request|demand|cmd|command";
  private static final String PEDAL = "pedal|thrott|^acc$|gas";

  /** What a line says of the loop. The first guess for each part is taken. */
  private enum Part {
    BRAKE(Port.Role.INPUT, "brakeForce = -"),
    ROAD(Port.Role.INPUT, "slope = "),
    DRIVE(Port.Role.INPUT, "tractionForce = "),
    SPEED(Port.Role.OUTPUT, "speed = "),
    POSITION(Port.Role.OUTPUT, "position = "),
    WHEEL_FORCE(Port.Role.OUTPUT, "wheelForce = "),
    METER(Port.Role.OUTPUT, "fuelRate = "),
    MASS(Port.Role.PARAMETER, "vehicle.mass = ");

    private final Port.Role role;
    private final String blank;

    Part(Port.Role role, String blank) {
      this.role = role;
      this.blank = blank;
    }
  }

  /**
   * One way to recognise a variable.
   *
   * @param words found in its name or its description, in lower case
   * @param unit of which its own is a multiple, if it declares one
   * @param line with %s for the variable in that unit
   * @param assumes what the user has to check
   */
  private record Rule(Part part, String words, String unit, String line, String assumes) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(Part.BRAKE, "brak.*pedal|pedal.*brak", "1", "brakePedal = %s", "from 0 to 1"),
          new Rule(Part.BRAKE, "brak", "N", "brakeForce = -%s", "positive to brake"),
          new Rule(Part.BRAKE, "brak", "N.m", "brakeForce = -%s" + WHEEL, AT_WHEEL),
          new Rule(Part.BRAKE, "brak", "1", "brakePedal = %s", "from 0 to 1"),
          new Rule(Part.BRAKE, "brak", "1", "brakeForce = -%s * 8000", "a full pedal is 8000 N"),
          new Rule(Part.ROAD, "slope|gradient", "1", "slope = %s", "rise over run, not an angle"),
          new Rule(Part.ROAD, "slope|grad|incl|angle", "rad", "grade = %s", "positive uphill"),
          new Rule(Part.ROAD, "grad|incl", "1", "slope = %s", "rise over run"),
          new Rule(Part.DRIVE, "force|^f(_|$)", "N", "tractionForce = %s", "at the wheels"),
          new Rule(Part.DRIVE, PEDAL, "1", "acceleratorPedal = %s", "from 0 to 1"),
          new Rule(Part.DRIVE, PEDAL, "1", "tractionForce = %s * 3000", "a full pedal is 3000 N"),
          new Rule(Part.DRIVE, "power", "W", "%s = tractionForce * max(speed, 1)", "at the wheels"),
          new Rule(Part.DRIVE, "torque|^t_|tau", "N.m", "tractionForce = %s" + WHEEL, AT_WHEEL),
          new Rule(Part.DRIVE, "speed|veloc|^v_", "m/s", "targetSpeed = %s", "it has a speed loop"),
          new Rule(
              Part.DRIVE, "accel|^a_", "m/s2", "targetAcceleration = %s", "it has such a loop"),
          new Rule(Part.DRIVE, DRIVE, "N", "tractionForce = %s", "at the wheels"),
          new Rule(Part.DRIVE, DRIVE, "N.m", "tractionForce = %s" + WHEEL, AT_WHEEL),
          new Rule(Part.SPEED, "speed|veloc|^v(_|x|el|$)", "m/s", "speed = %s", "the vehicle's"),
          new Rule(Part.POSITION, "posit|dist|odo|^[sx]$", "m", "position = %s", "along the road"),
          new Rule(Part.WHEEL_FORCE, "wheel", "N", "wheelForce = %s", "drive less brake"),
          new Rule(Part.WHEEL_FORCE, "wheel", "N.m", "wheelForce = %s" + WHEEL, AT_WHEEL),
          new Rule(Part.METER, "(?=.*fuel).*(rate|flow|dot)", "g/s", "fuelRate = %s", "petrol"),
          new Rule(Part.METER, "fuel", "g", "fuelUsed = %s", "petrol, counted upwards"),
          new Rule(Part.METER, "fuel", "g/s", "fuelRate = %s", "petrol"),
          new Rule(Part.METER, "batt.*power|p_?batt", "W", "batteryPower = %s", "drawn from it"),
          new Rule(Part.METER, "batt.*energ|e_?batt", "J", "batteryEnergy = %s", "drawn from it"),
          new Rule(Part.MASS, "mass|^m$", "kg", "vehicle.mass = %s", "of the whole vehicle"));

  private final Map<String, Port> ports;
  private final Map<String, Signal> signals;
  private final Set<Port> used = new HashSet<>();

  public StarterMapping(Component plant, Component controller) {
    this(plant.ports(), Signal.all(controller.ports()));
  }

  StarterMapping(Map<String, Port> ports, Map<String, Signal> signals) {
    this.ports = ports;
    this.signals = signals;
  }

  /** The plant's inputs and outputs with their units, as lines for a person. */
  public List<String> listing() {
    List<String> lines = new ArrayList<>();
    for (Port.Role role : List.of(Port.Role.INPUT, Port.Role.OUTPUT)) {
      List<Port> all = ports.values().stream().filter(port -> port.role() == role).toList();
      String heading = role == Port.Role.INPUT ? "Inputs:" : "Outputs:";
      if (all.isEmpty() && role == Port.Role.OUTPUT) {
        heading = "No outputs, but these local variables may serve:";
        all = ports.values().stream().filter(Port::isComputed).toList();
      }
      lines.add(all.isEmpty() ? heading + " none" : heading);
      all.stream().limit(MOST_LISTED).map(StarterMapping::describe).forEach(lines::add);
      if (all.size() > MOST_LISTED) {
        lines.add("  and " + (all.size() - MOST_LISTED) + " more");
      }
    }
    return lines;
  }

  private static String describe(Port port) {
    String type =
        port.type() == Port.Type.REAL ? "no unit" : port.type().name().toLowerCase(Locale.ROOT);
    String unit = port.unit().isEmpty() ? type : port.unit();
    return "  "
        + TextFile.oneLine("%-24s %-8s %s".formatted(port.name(), unit, port.description()))
            .strip();
  }

  /** The text of a mapping file. */
  public String text() {
    used.clear();
    List<String> lines = new ArrayList<>();
    lines.add("# A mapping to start from. Check each GUESS; docs/own-plant.md explains the lines.");
    lines.add("");
    Map<Part, String> guesses = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      guess(part).ifPresent(line -> guesses.put(part, line));
    }
    if (!guesses.containsKey(Part.BRAKE)) {
      // Then the one input has to take the signed command.
      guesses.computeIfPresent(
          Part.DRIVE, (part, line) -> line.replaceFirst(Signal.TRACTION_FORCE, Signal.FORCE));
    }
    for (Part part : Part.values()) {
      lines.add(guesses.getOrDefault(part, "# " + part.blank + "NAME  # nothing was found"));
    }
    lines.add("");
    listing().forEach(line -> lines.add("# " + line));
    return String.join("\n", lines) + "\n";
  }

  private Optional<String> guess(Part part) {
    // A local variable serves only where no output does.
    Stream<Port.Role> roles =
        part.role == Port.Role.OUTPUT
            ? Stream.of(part.role, Port.Role.OTHER)
            : Stream.of(part.role);
    for (Port.Role role : roles.toList()) {
      for (Rule rule : RULES) {
        Optional<Port> match = rule.part == part ? bestMatch(rule, role) : Optional.empty();
        if (match.isPresent()) {
          used.add(match.get());
          return Optional.of(line(rule, match.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** One with a declared unit goes first, and then the shortest name, which is the top level's. */
  private Optional<Port> bestMatch(Rule rule, Port.Role role) {
    String subject = rule.line.split(" ", 2)[0];
    if (role == Port.Role.INPUT && !subject.equals("%s") && !signals.containsKey(subject)) {
      return Optional.empty();
    }
    Pattern words = Pattern.compile(rule.words);
    return ports.values().stream()
        .filter(port -> port.role() == role && port.type() == Port.Type.REAL)
        .filter(port -> !used.contains(port) && !port.name().matches("(?s).*[#=\\p{Cc}].*"))
        .filter(port -> port.unit().isEmpty() || Units.scale(port.unit(), rule.unit).isPresent())
        .filter(port -> wordings(port).anyMatch(text -> words.matcher(text).find()))
        .min(
            Comparator.comparing((Port port) -> port.unit().isEmpty())
                .thenComparingInt(port -> port.name().length()));
  }

  private static Stream<String> wordings(Port port) {
    String lastPart = port.name().substring(port.name().lastIndexOf('.') + 1);
    return Stream.of(port.name(), lastPart, port.description())
        .map(text -> text.toLowerCase(Locale.ROOT));
  }

  private String line(Rule rule, Port port) {
    String scale = Units.scale(port.unit(), rule.unit).orElse("");
    String equation =
        rule.line.startsWith("%s")
            ? rule.line.formatted(port.name()) + scale.replace('*', '/')
            : rule.line.formatted(port.name() + scale);
    String unit = port.unit().isEmpty() && !rule.unit.equals("1") ? ", in " + rule.unit : "";
    return "%-40s%s%s%s".formatted(equation, GUESS, rule.assumes, unit);
  }
}
