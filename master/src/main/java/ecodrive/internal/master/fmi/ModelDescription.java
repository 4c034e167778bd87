package ecodrive.internal.master.fmi;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the master needs from the model description of an FMI 2.0 co-simulation FMU.
 *
 * @param identifier the name of its binary
 * @param references each variable's value reference
 * @param stepSize of its default experiment, in s
 * @param troubleCategories those of its log categories that are for warnings and errors
 */
record ModelDescription(
    String guid,
    String identifier,
    Map<String, Port> ports,
    Map<String, Long> references,
    OptionalDouble stepSize,
    List<String> troubleCategories) {
  private static final Pattern TROUBLE =
      Pattern.compile("(?i).{0,100}(warn|discard|error|fatal).{0,100}");
  private static final int MOST_CATEGORIES = 50;

  /** How a log message names a variable, and how it writes the sign itself. */
  private static final Pattern REFERENCE = Pattern.compile("##|#([ribs])(\\d{1,10})#");

  private static final String REMEDY = "; export it as FMI 2.0 for co-simulation";

  private static final Map<String, Port.Type> TYPES =
      Map.of(
          "real", Port.Type.REAL,
          "integer", Port.Type.INTEGER,
          "enumeration", Port.Type.INTEGER,
          "boolean", Port.Type.BOOLEAN,
          "string", Port.Type.STRING);

  /** Reads one, and refuses any other version or kind of FMU. */
  static ModelDescription read(TextFile file) {
    XmlFile xml = new XmlFile(file);
    if (!xml.nextElement() || !xml.name().equals("fmimodeldescription")) {
      throw file.problem("is not an FMI model description");
    }
    String version = xml.attribute("fmiversion");
    if (!version.startsWith("2.")) {
      throw file.problem("is of FMI version " + TextFile.quote(version) + REMEDY);
    }
    String guid = xml.attribute("guid");
    String identifier = "";
    Map<String, String> typeUnits = new HashMap<>();
    Map<String, Port> ports = new LinkedHashMap<>();
    Map<String, Long> references = new HashMap<>();
    OptionalDouble stepSize = OptionalDouble.empty();
    List<String> categories = new ArrayList<>();
    while (xml.nextElement()) {
      if (xml.name().equals("cosimulation")) {
        identifier = xml.attribute("modelidentifier");
      } else if (xml.name().equals("defaultexperiment")) {
        double step = Decimals.parse(xml.attribute("stepsize").strip());
        stepSize = step > 0 ? OptionalDouble.of(step) : stepSize;
      } else if (xml.name().equals("category")) {
        categories.add(xml.attribute("name"));
      } else if (xml.name().equals("simpletype")) {
        String type = xml.attribute("name");
        typeUnits.put(type, xml.nextElement() ? xml.attribute("unit") : "");
      } else if (xml.name().equals("scalarvariable")) {
        long reference = reference(xml);
        Port port = port(xml, typeUnits);
        ports.put(port.name(), port);
        references.put(port.name(), reference);
      }
    }
    if (identifier.isEmpty()) {
      throw file.problem("offers no co-simulation, at most model exchange" + REMEDY);
    }
    if (!identifier.matches("[\\w.-]+")) {
      throw file.problem("the modelIdentifier " + TextFile.quote(identifier) + " is not a name");
    }
    List<String> trouble =
        categories.stream().filter(TROUBLE.asMatchPredicate()).limit(MOST_CATEGORIES).toList();
    return new ModelDescription(guid, identifier, ports, references, stepSize, trouble);
  }

  /** A log message with the names of the variables that it refers to, as in {@code #r3#}. */
  String resolve(String message) {
    return REFERENCE
        .matcher(message)
        .replaceAll(
            match -> Matcher.quoteReplacement(match.group(1) == null ? "#" : nameOf(match)));
  }

  private String nameOf(MatchResult match) {
    Long reference = Long.valueOf(match.group(2));
    return ports.values().stream()
        .filter(port -> port.type().name().regionMatches(true, 0, match.group(1), 0, 1))
        .map(Port::name)
        .filter(name -> reference.equals(references.get(name)))
        .findFirst()
        .orElse(match.group());
  }

  private static long reference(XmlFile xml) {
    String text = xml.attribute("valuereference");
    if (!text.matches("\\d{1,10}")) {
      throw xml.problem(TextFile.quote(xml.attribute("name")) + " has no valueReference");
    }
    return Long.parseLong(text);
  }

  private static Port port(XmlFile xml, Map<String, String> typeUnits) {
    String name = xml.attribute("name");
    String description = xml.attribute("description");
    Port.Role role =
        switch (xml.attribute("causality")) {
          case "parameter" -> Port.Role.PARAMETER;
          case "input" -> Port.Role.INPUT;
          case "output" -> Port.Role.OUTPUT;
          default -> Port.Role.OTHER;
        };
    Port.Type type = xml.nextElement() ? TYPES.get(xml.name()) : null;
    if (type == null) {
      throw xml.problem(TextFile.quote(name) + " has no type");
    }
    String unit = xml.attribute("unit");
    if (unit.isEmpty()) {
      unit = typeUnits.getOrDefault(xml.attribute("declaredtype"), "");
    }
    return new Port(name, role, type, xml.attribute("start"), unit, description);
  }
}
