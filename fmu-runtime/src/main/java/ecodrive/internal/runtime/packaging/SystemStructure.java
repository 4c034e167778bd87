package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the SSP 1.0 description of the closed loop from the variables of its two FMUs. */
public final class SystemStructure {
  private static final String CONNECTOR =
      """
                <ssd:Connector name="%s" kind="%s"><ssc:%s%s/></ssd:Connector>
      """;
  private static final String CONNECTION =
      """
            <ssd:Connection startElement="%1$s" startConnector="%3$s"
              endElement="%2$s" endConnector="%3$s"/>
      """;

  private SystemStructure() {}

  /** Every input and output is a connector, and those of equal name are connected. Times in s. */
  public static String of(Variables controller, Variables plant, double stopTime, double stepSize) {
    String connections =
        connections("plant", plant, "controller", controller)
            + connections("controller", controller, "plant", plant);
    String units =
        Stream.concat(signals(controller), signals(plant))
            .filter(RealVariable.class::isInstance)
            .map(signal -> ((RealVariable) signal).unit())
            .distinct()
            .sorted()
            .map(unit -> ModelDescription.unit("ssc:", unit))
            .collect(Collectors.joining());
    return Text.resource("SystemStructure.ssd")
        .replace("${controller}\n", connectors(controller))
        .replace("${plant}\n", connectors(plant))
        .replace("${connections}\n", connections)
        .replace("${units}\n", units)
        .replace("${stopTime}", Text.literal(stopTime))
        .replace("${stepSize}", Text.literal(stepSize));
  }

  private static Stream<Variable> signals(Variables model) {
    return model.all().stream().filter(variable -> variable.causality() != Causality.PARAMETER);
  }

  private static String connectors(Variables model) {
    return signals(model).map(SystemStructure::connector).collect(Collectors.joining());
  }

  private static String connector(Variable signal) {
    String kind = signal.causality().name().toLowerCase(Locale.ROOT);
    String unit = signal instanceof RealVariable real ? " unit=\"" + real.unit() + "\"" : "";
    return CONNECTOR.formatted(signal.name(), kind, signal.typeName(), unit);
  }

  private static String connections(String from, Variables source, String to, Variables target) {
    return target.withCausality(Causality.INPUT).stream()
        .filter(input -> source.find(input.name()).isPresent())
        .map(input -> CONNECTION.formatted(from, to, input.name()))
        .collect(Collectors.joining());
  }
}
