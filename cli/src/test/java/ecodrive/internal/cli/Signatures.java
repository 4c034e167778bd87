package ecodrive.internal.cli;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** What a user's program can depend on, as one line for each fact. */
final class Signatures {
  private Signatures() {}

  static List<String> ofVariables(Variables model) {
    return model.all().stream().map(variable -> model.modelName() + " " + line(variable)).toList();
  }

  private static String line(Variable variable) {
    String unit = variable instanceof RealVariable real ? " [" + real.unit() + "]" : "";
    String start = variable.causality() == Causality.OUTPUT ? "" : " = '" + variable.start() + "'";
    return "%s %s %s %s%s%s"
        .formatted(
            variable.valueReference(),
            variable.causality(),
            variable.typeName(),
            variable.name(),
            unit,
            start);
  }

  static List<String> ofCommands(CommandLine main) {
    List<String> lines = new ArrayList<>();
    for (CommandLine command : main.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      spec.positionalParameters()
          .forEach(at -> lines.add(line(spec, "argument " + at.index().min(), at)));
      spec.optionsMap().forEach((name, option) -> lines.add(line(spec, name, option)));
    }
    return lines;
  }

  private static String line(CommandSpec command, String name, ArgSpec argument) {
    boolean flag = argument.arity().max() == 0;
    return command.name() + " " + name + (flag ? "" : " VALUE");
  }

  /** A class with its public members, the values of its constants, and the order of an enum's. */
  static List<String> ofClass(Class<?> type) throws IllegalAccessException {
    List<String> lines = new ArrayList<>();
    if (Modifier.isPublic(type.getModifiers())) {
      lines.add("class " + type.getName());
    }
    Stream.concat(Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
        .filter(member -> member.getDeclaringClass() == type)
        .map(member -> member.toGenericString().replace("final ", ""))
        .sorted()
        .forEach(lines::add);
    for (Field field : type.getFields()) {
      Object value = field.get(null);
      String constant = field.getType().isPrimitive() ? " = " + value : "";
      lines.add(
          field.toGenericString()
              + (value instanceof Enum<?> member ? " #" + member.ordinal() : constant));
    }
    return lines;
  }
}
