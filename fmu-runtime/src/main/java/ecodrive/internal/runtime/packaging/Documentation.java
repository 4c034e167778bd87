package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.Variables;
import java.util.List;

/** The files of an FMU's documentation folder. */
public final class Documentation {
  private Documentation() {}

  /** Its index.html. */
  public static String index(Variables variables, String version, List<String> platforms) {
    return Text.resource("index.html")
        .replace("${name}", variables.modelName())
        .replace("${version}", version)
        .replace("${description}", Text.escaped(variables.modelDescription()))
        .replace("${platforms}", String.join(", ", platforms))
        .replace("${tables}", VariableTables.html(variables));
  }

  /** Its externalDependencies.txt. */
  public static String dependencies(List<String> libraries) {
    return Text.resource("externalDependencies.txt")
        .replace("${libraries}", String.join(", ", libraries));
  }
}
