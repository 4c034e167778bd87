package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what the user says about a plant's names and units, from a file and from options. */
final class Mapping {
  private final Map<String, Port> ports;
  private final Map<String, Signal> signals;
  private final EquationReader reader;
  private final Map<String, Equation> equations = new LinkedHashMap<>();

  Mapping(Map<String, Port> ports, Map<String, Signal> signals) {
    this.ports = ports;
    this.signals = signals;
    reader = new EquationReader(ports, signals);
  }

  /** Adds the lines of a file, in which {@code #} starts a comment. */
  void addFile(TextFile file) {
    List<String> lines = file.text().lines().toList();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split("#", 2)[0].replace('\u00A0', ' ').strip();
      try {
        if (!line.isEmpty() && !seen.add(add(line))) {
          throw new IllegalArgumentException(
              "this name is mapped twice; keep one line, or for several inputs from one signal,"
                  + " put each input on the left");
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

  /**
   * The given lines, and the variables of equal names.
   *
   * @throws IllegalArgumentException if they do not close the loop
   */
  Wiring wiring() {
    Wiring wiring = new Wiring();
    equations.values().forEach(wiring::add);
    new EqualNames(ports, signals, wiring).connect();
    wiring.requireClosedLoop(ports);
    return wiring;
  }

  private String add(String line) {
    Equation equation = reader.read(line);
    equations.put(equation.subject(), equation);
    return equation.subject();
  }
}
