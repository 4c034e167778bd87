package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes an FMU's modelDescription.xml from its variables. */
public final class ModelDescription {
  private ModelDescription() {}

  /**
   * The XML text.
   *
   * @param stopTime of the default experiment, in s
   * @param stepSize of the default experiment, in s
   */
  public static String of(Variables variables, String version, double stopTime, double stepSize) {
    return Text.resource("modelDescription.xml")
        .replace("${name}", variables.modelName())
        .replace("${guid}", variables.guid())
        .replace("${description}", Text.escaped(variables.modelDescription()))
        .replace("${version}", version)
        .replace("${naming}", naming(variables))
        .replace("${stopTime}", Text.literal(stopTime))
        .replace("${stepSize}", Text.literal(stepSize))
        .replace("${units}\n", units(variables))
        .replace("${categories}\n", categories())
        .replace("${variables}\n", scalarVariables(variables))
        .replace("${outputs}\n", unknowns(variables, List.of()))
        .replace(
            "${initialUnknowns}\n",
            unknowns(variables, variables.withCausality(Causality.PARAMETER)));
  }

  /** Hosts make a tree of structured names, in which "trip" cannot also hold "trip.deadline". */
  private static String naming(Variables variables) {
    List<String> names = variables.all().stream().map(Variable::name).toList();
    boolean clash =
        names.stream().anyMatch(name -> names.stream().anyMatch(n -> n.startsWith(name + ".")));
    return clash ? "flat" : "structured";
  }

  private static String units(Variables variables) {
    return variables.all().stream()
        .filter(RealVariable.class::isInstance)
        .map(variable -> ((RealVariable) variable).unit())
        .distinct()
        .sorted()
        .map(unit -> unit("", unit))
        .collect(Collectors.joining());
  }

  /** The element, with a prefix for its namespace. */
  static String unit(String prefix, String name) {
    StringBuilder xml =
        new StringBuilder(
            "    <" + prefix + "Unit" + attribute("name", name) + "><" + prefix + "BaseUnit");
    for (Map.Entry<String, String> base : Units.baseUnit(name).entrySet()) {
      xml.append(attribute(base.getKey(), base.getValue()));
    }
    return xml.append("/></" + prefix + "Unit>\n").toString();
  }

  private static String categories() {
    StringBuilder xml = new StringBuilder();
    for (LogCategory category : LogCategory.values()) {
      xml.append(category(category.fmiName(), category.description()));
    }
    return xml.append(category(LogCategory.ALL, "All of the above")).toString();
  }

  private static String category(String name, String description) {
    String attributes = attribute("name", name) + "\n     " + attribute("description", description);
    return "    <Category" + attributes + "/>\n";
  }

  private static String scalarVariables(Variables variables) {
    StringBuilder xml = new StringBuilder();
    for (Variable variable : variables.all()) {
      xml.append("    <ScalarVariable")
          .append(attribute("name", variable.name()))
          .append(attribute("valueReference", variable.valueReference()))
          .append("\n     ")
          .append(attribute("causality", variable.causality().name().toLowerCase(Locale.ROOT)))
          .append(variability(variable))
          .append("\n     ")
          .append(attribute("description", variable.description()))
          .append(">\n      <")
          .append(variable.typeName())
          .append(typeAttributes(variable))
          .append("/>\n    </ScalarVariable>\n");
    }
    return xml.toString();
  }

  private static String variability(Variable variable) {
    String signal = variable instanceof RealVariable ? "continuous" : "discrete";
    String parameter = variable.isTunable() ? "tunable" : "fixed";
    return switch (variable.causality()) {
      case PARAMETER -> attribute("variability", parameter) + attribute("initial", "exact");
      case INPUT -> attribute("variability", signal);
      case OUTPUT -> attribute("variability", signal) + attribute("initial", "calculated");
    };
  }

  private static String typeAttributes(Variable variable) {
    String start =
        variable.causality() == Causality.OUTPUT ? "" : attribute("start", variable.start());
    if (variable instanceof RealVariable real) {
      return attribute("unit", real.unit()) + start + range(real.min(), real.max());
    }
    if (variable instanceof IntegerVariable integer) {
      return start + range(integer.min(), integer.max());
    }
    return start;
  }

  private static String range(Object min, Object max) {
    return attribute("min", min) + attribute("max", max);
  }

  /** No output depends directly on an input, so a closed loop has no algebraic loop. */
  private static String unknowns(Variables variables, List<Variable> dependencies) {
    String indices =
        dependencies.stream().map(ModelDescription::index).collect(Collectors.joining(" "));
    StringBuilder xml = new StringBuilder();
    for (Variable output : variables.withCausality(Causality.OUTPUT)) {
      xml.append("      <Unknown")
          .append(attribute("index", index(output)))
          .append(attribute("dependencies", indices))
          .append("/>\n");
    }
    return xml.toString();
  }

  private static String index(Variable variable) {
    return Integer.toString(variable.valueReference() + 1);
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Text.escaped(Text.literal(value)) + "\"";
  }
}
