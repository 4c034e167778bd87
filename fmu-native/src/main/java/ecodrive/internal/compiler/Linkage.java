package ecodrive.internal.compiler;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps the generated names to the FMU, so that a host can link two FMUs into one program, or load
 * them into one namespace. Functions become static. Variables, which C cannot declare ahead as
 * static, get the model's name before theirs.
 */
final class Linkage {
  private static final Pattern DECLARED_FUNCTION = Pattern.compile("extern (.*?(\\w+)\\(.*\\);\n)");
  private static final Pattern VARIABLE =
      Pattern.compile("(?!static|typedef)[A-Za-z].*?(\\w+)(\\[\\d*])?(;| = .*)\n");

  private Linkage() {}

  static String confine(CProgram program, String modelName) {
    Set<String> variables = new TreeSet<>();
    for (CProgram.Part part : program.parts()) {
      Matcher variable = VARIABLE.matcher(part.text);
      Matcher declared = DECLARED_FUNCTION.matcher(part.text);
      if (!part.name.isEmpty()) {
        boolean isStatic = part.text.startsWith("static") || part.text.startsWith("inline static");
        part.text = (isStatic ? "" : "static ") + part.text;
      } else if (declared.matches()) {
        String name = declared.group(2);
        // A macro defines the functions that fill arrays.
        boolean defined = program.functions().containsKey(name) || name.startsWith("teavm_fill");
        part.text = defined ? "static " + declared.group(1) : "";
      } else if (variable.lookingAt()) {
        variables.add(variable.group(1));
      }
    }
    return variables.stream()
            .map(name -> "#define " + name + " " + modelName + "_" + name + "\n")
            .collect(Collectors.joining())
        + program;
  }
}
