package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.BooleanVariable;
import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.StringVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the block {@code EcoDrive.Controller} from the variables of the controller's FMU. */
public final class ModelicaBlock {
  private static final String INTERFACES = "Modelica.Blocks.Interfaces.";

  /** In the order of the type codes in ecodrive_controller.c. */
  private static final List<String> NUMBER_TYPES = List.of("Real", "Integer", "Boolean");

  /** The icon's half height and half width, and the half size of a connector. */
  private static final int TOP = 200;

  private static final int SIDE = 100;
  private static final int PIN = 8;

  private final List<Variable> inputs;
  private final List<Variable> outputs;

  private ModelicaBlock(Variables controller) {
    inputs = controller.withCausality(Causality.INPUT);
    outputs = controller.withCausality(Causality.OUTPUT);
  }

  public static String of(Variables controller) {
    ModelicaBlock block = new ModelicaBlock(controller);
    List<Variable> parameters = controller.withCausality(Causality.PARAMETER);
    List<Variable> texts = parameters.stream().filter(StringVariable.class::isInstance).toList();
    List<Variable> numbers = parameters.stream().filter(each -> !texts.contains(each)).toList();
    List<Variable> signals = Stream.concat(block.inputs.stream(), block.outputs.stream()).toList();
    return Text.resource("Controller.mo")
        .replace("${name}", controller.modelName())
        .replace("${guid}", controller.guid())
        .replace("${switches}", switches(signals))
        .replace("${parameters}", lines(parameters, ModelicaBlock::parameter))
        .replace("${connectors}", lines(signals, block::connector))
        .replace("${numberVariables}", list(numbers, ModelicaBlock::typeAndReference))
        .replace("${numbers}", list(numbers, each -> asReal(each, name(each))))
        .replace("${textReferences}", list(texts, each -> Integer.toString(each.valueReference())))
        .replace("${texts}", list(texts, ModelicaBlock::name))
        .replace("${internalInputs}", lines(block.inputs, ModelicaBlock::internalInput))
        .replace("${inputEquations}", lines(block.inputs, ModelicaBlock::inputEquation))
        .replace("${inputVariables}", list(block.inputs, ModelicaBlock::typeAndReference))
        .replace("${inputs}", list(block.inputs, each -> asReal(each, inner(each))))
        .replace("${outputVariables}", list(block.outputs, ModelicaBlock::typeAndReference))
        .replace("${outputCount}", Integer.toString(block.outputs.size()))
        .replace("${labels}", lines(signals, block::label))
        .replace("${rows}", lines(signals, ModelicaBlock::row));
  }

  private static String switches(List<Variable> signals) {
    List<ModelicaSwitch> switches =
        signals.stream().flatMap(each -> ModelicaSwitch.of(each).stream()).distinct().toList();
    List<String> declarations = new ArrayList<>();
    for (ModelicaSwitch each : switches) {
      String added =
          signals.stream()
              .filter(signal -> ModelicaSwitch.of(signal).equals(Optional.of(each)))
              .map(ModelicaBlock::name)
              .collect(Collectors.joining(", "));
      declarations.add(
          """
            parameter Boolean %s = %s "Adds %s"
              annotation (Evaluate=true, choices(checkBox=true), Dialog(group="%s"));\
          """
              .formatted(each.name(), each.isOn(), added, each.group()));
    }
    return String.join("\n", declarations);
  }

  private static String parameter(Variable parameter) {
    String range = "";
    if (parameter instanceof RealVariable real) {
      range =
          "(unit=\"%s\", min=%s, max=%s)"
              .formatted(real.unit(), Text.literal(real.min()), Text.literal(real.max()));
    } else if (parameter instanceof IntegerVariable integer) {
      range = "(min=%s, max=%s)".formatted(integer.min(), integer.max());
    }
    String tab = parameter.name().split("\\.", 2)[0];
    return "  parameter %s %s%s = %s\n    %s\n    annotation (Dialog(tab=\"%s\"));"
        .formatted(
            parameter.typeName(),
            name(parameter),
            range,
            start(parameter),
            quoted(parameter.description()),
            Character.toUpperCase(tab.charAt(0)) + tab.substring(1));
  }

  private String connector(Variable signal) {
    boolean input = signal.causality() == Causality.INPUT;
    int x = input ? -SIDE - PIN : SIDE + PIN;
    int y = height(signal);
    return "  %s%s%s %s%s%s%s\n    %s\n    annotation (Placement(transformation(extent=%s)));"
        .formatted(
            INTERFACES,
            signal.typeName(),
            input ? "Input" : "Output",
            name(signal),
            unit(signal),
            input ? "" : " = " + fromReal(signal, "outputs[" + (outputs.indexOf(signal) + 1) + "]"),
            ModelicaSwitch.of(signal).map(each -> " if " + each.name()).orElse(""),
            quoted(signal.description()),
            extent(x - PIN, y - PIN, x + PIN, y + PIN));
  }

  /** A conditional connector may only be connected, so the block reads this one. */
  private static String internalInput(Variable input) {
    return "  %s%sInput %s%s;".formatted(INTERFACES, input.typeName(), inner(input), unit(input));
  }

  private static String inputEquation(Variable input) {
    String connection = "  connect(%s, %s);".formatted(name(input), inner(input));
    return connection
        + ModelicaSwitch.of(input)
            .map(
                each ->
                    "\n  if not %s then\n    %s = %s;\n  end if;"
                        .formatted(each.name(), inner(input), start(input)))
            .orElse("");
  }

  private String label(Variable signal) {
    boolean input = signal.causality() == Causality.INPUT;
    int y = height(signal);
    int left = input ? -SIDE + PIN / 2 : 0;
    return """
              Text(extent=%s, textString="%s",
                horizontalAlignment=TextAlignment.%s%s),\
        """
        .formatted(
            extent(left, y - PIN + 2, left + SIDE - PIN / 2, y + PIN - 2),
            name(signal),
            input ? "Left" : "Right",
            ModelicaSwitch.of(signal).map(each -> ", visible=" + each.name()).orElse(""));
  }

  private static String row(Variable signal) {
    return "<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>"
        .formatted(
            name(signal),
            signal instanceof RealVariable real ? real.unit() : "",
            ModelicaSwitch.of(signal).map(ModelicaSwitch::name).orElse(""),
            Text.escaped(signal.description()).replace("\\", "\\\\"));
  }

  /** The connectors of a side share its height. */
  private int height(Variable signal) {
    List<Variable> side = signal.causality() == Causality.INPUT ? inputs : outputs;
    return TOP - TOP * (2 * side.indexOf(signal) + 1) / side.size();
  }

  private static String extent(int left, int bottom, int right, int top) {
    return "{{%s,%s},{%s,%s}}".formatted(left, bottom, right, top);
  }

  private static String typeAndReference(Variable variable) {
    return NUMBER_TYPES.indexOf(variable.typeName()) + ", " + variable.valueReference();
  }

  private static String asReal(Variable variable, String value) {
    return variable instanceof BooleanVariable ? "if " + value + " then 1 else 0" : value;
  }

  private static String fromReal(Variable variable, String value) {
    if (variable instanceof BooleanVariable) {
      return value + " > 0.5";
    }
    return variable instanceof IntegerVariable ? "integer(" + value + " + 0.5)" : value;
  }

  private static String unit(Variable variable) {
    return variable instanceof RealVariable real ? "(unit=\"" + real.unit() + "\")" : "";
  }

  private static String start(Variable variable) {
    Object start = variable.start();
    return start instanceof String text ? quoted(text) : Text.literal(start);
  }

  private static String name(Variable variable) {
    return variable.name().replace('.', '_');
  }

  private static String inner(Variable input) {
    return name(input) + "_internal";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String lines(List<Variable> variables, Function<Variable, String> line) {
    return variables.stream().map(line).collect(Collectors.joining("\n"));
  }

  private static String list(List<Variable> variables, Function<Variable, String> item) {
    return variables.stream().map(item).collect(Collectors.joining(",\n       "));
  }
}
