package ecodrive.internal.master.plant;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Names;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.VehicleParameter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Collects what the user says about a plant's names and units, and checks each line. */
final class Mapping {
  /** The parameters that a plant may take under a name of its own. */
  static final List<String> PARAMETERS =
      Stream.concat(
              Stream.of(Settings.ROUTE_FILE, Settings.POWERTRAIN_FILE),
              Arrays.stream(VehicleParameter.values()).map(VehicleParameter::key))
          .toList();

  private final Map<String, Port> ports;
  private final Map<String, Link> links = new LinkedHashMap<>();

  Mapping(Map<String, Port> ports) {
    this.ports = ports;
  }

  /** Adds the lines of a file, in which {@code #} starts a comment. */
  void addFile(TextFile file) {
    List<String> lines = file.text().lines().toList();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split("#", 2)[0].replace('\u00A0', ' ').strip();
      try {
        if (!line.isEmpty() && !seen.add(add(line))) {
          throw new IllegalArgumentException("this name is mapped twice; keep one line");
        }
      } catch (IllegalArgumentException e) {
        throw file.problem(i + 1, String.valueOf(e.getMessage()));
      }
    }
  }

  /** Adds one {@code --map}, which replaces the file's line for the same name. */
  void addOption(String line) {
    try {
      add(line);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--map " + TextFile.quote(line) + ": " + e.getMessage(), e);
    }
  }

  /** The links that were given, by ecodrive's name. */
  Map<String, Link> links() {
    return links;
  }

  private String add(String line) {
    String[] sides = line.replace('\u2212', '-').split("=", 2);
    if (sides.length < 2) {
      throw new IllegalArgumentException("this is not OURS = THEIRS, such as speed = v_kmh / 3.6");
    }
    String ours = sides[0].strip();
    if (Signal.named(ours).isEmpty() && !PARAMETERS.contains(ours)) {
      List<String> signals = Arrays.stream(Signal.values()).map(Signal::key).toList();
      List<String> known = Stream.concat(signals.stream(), PARAMETERS.stream()).toList();
      String advice = "on the left goes a parameter or one of " + String.join(", ", signals);
      throw new IllegalArgumentException(
          "ecodrive has no " + TextFile.quote(ours) + Names.suggest(ours, known, advice));
    }
    Link link = Link.parse(sides[1].strip(), ports);
    Signal.named(ours)
        .ifPresentOrElse(signal -> check(signal, link), () -> checkParameter(ours, link));
    links.put(ours, link);
    return ours;
  }

  /** Refuses a variable of the wrong type, causality or unit. */
  static void check(Signal signal, Link link) {
    Port port = link.port();
    String theirs = TextFile.quote(port.name());
    if (port.type() != Port.Type.REAL) {
      throw new IllegalArgumentException(theirs + " must be a Real to carry " + signal.key());
    }
    if (signal.direction() == Signal.Direction.TO_PLANT && port.role() != Port.Role.INPUT) {
      throw new IllegalArgumentException(
          theirs + " must be an input to take " + signal.key() + ", but is " + role(port));
    }
    boolean written = port.role() == Port.Role.INPUT;
    if (port.role() == Port.Role.PARAMETER
        || (written && signal.direction() == Signal.Direction.FROM_PLANT)) {
      throw new IllegalArgumentException(
          theirs + " must be an output to give " + signal.key() + ", but is " + role(port));
    }
    if (!link.scaled() && !signal.suits(port.unit())) {
      throw new IllegalArgumentException(
          "%s is in %s, but %s is in %s; map it with a scale, as in %s = %s * SCALE"
              .formatted(
                  theirs, port.unit(), signal.key(), signal.unit(), signal.key(), port.name()));
    }
  }

  private static void checkParameter(String ours, Link link) {
    Port port = link.port();
    String theirs = TextFile.quote(port.name());
    if (port.role() != Port.Role.PARAMETER && port.role() != Port.Role.INPUT) {
      throw new IllegalArgumentException(
          theirs + " must be a parameter to take " + ours + ", but is " + role(port));
    }
    boolean text = ours.equals(Settings.ROUTE_FILE) || ours.equals(Settings.POWERTRAIN_FILE);
    if (text ? port.type() != Port.Type.STRING || !link.isPlain() : port.type() != Port.Type.REAL) {
      throw new IllegalArgumentException(
          theirs
              + " must be "
              + (text ? "a String, with no scale," : "a Real")
              + " to take "
              + ours);
    }
  }

  private static String role(Port port) {
    return switch (port.role()) {
      case PARAMETER -> "a parameter";
      case INPUT -> "an input";
      case OUTPUT -> "an output";
      case OTHER -> "a local variable";
    };
  }
}
