package ecodrive.internal.hosts;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the tests work. It is emptied when they start, and left for a look after a failure. */
final class Workspace {
  /** Has each kind of character that hosts and FMUs are known to get wrong. */
  private static final String AWKWARD = " a+b%41 ü";

  private static final Path FOLDER =
      emptied(Prerequisites.projectRoot().resolve("verification/host-tests/target/work"));

  private Workspace() {}

  static Path folder() {
    return FOLDER;
  }

  /** A new folder with an awkward name. */
  static Path newFolder(String purpose) {
    try {
      return Files.createTempDirectory(FOLDER, purpose + AWKWARD);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path emptied(Path folder) {
    try (Stream<Path> paths = Files.walk(Files.createDirectories(folder))) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
