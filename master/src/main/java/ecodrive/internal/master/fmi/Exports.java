package ecodrive.internal.master.fmi;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Explains a crash by a function that the binary lacks. FMI4j calls whatever address it was given,
 * even none.
 */
final class Exports {
  private static final List<String> NEEDED =
      List.of(
          "fmi2Instantiate",
          "fmi2SetupExperiment",
          "fmi2EnterInitializationMode",
          "fmi2ExitInitializationMode",
          "fmi2SetReal",
          "fmi2DoStep",
          "fmi2GetReal",
          "fmi2Terminate",
          "fmi2FreeInstance");
  private static final int MOST_BYTES = 200_000_000;

  private Exports() {}

  /** Libraries of every platform hold the names that they export as plain text between NULs. */
  static Optional<String> missingFrom(Path library) {
    try {
      if (Files.size(library) > MOST_BYTES) {
        return Optional.empty();
      }
      String content = Files.readString(library, StandardCharsets.ISO_8859_1);
      return NEEDED.stream()
          .filter(name -> !content.contains('\0' + name + '\0'))
          .findFirst()
          .map(
              name ->
                  "its binary does not export "
                      + name
                      + (content.contains(name + '\0') ? " without a prefix" : ""));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
