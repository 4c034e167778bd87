package ecodrive.internal.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test may lack on a user's machine. It then skips, or fails under ECODRIVE_STRICT. */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the checkout. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("ecodrive.root", "..")).toAbsolutePath().normalize();
  }

  /** Goes on only if {@code what} is present. */
  public static void require(boolean present, String what) {
    if (System.getenv("ECODRIVE_STRICT") != null) {
      Assertions.assertTrue(present, what + " is missing, and ECODRIVE_STRICT allows no skip");
    }
    Assumptions.assumeTrue(present, "skipped: " + what + " is missing");
  }

  /**
   * A third-party file, which cannot be committed. It lies in the folder that ECODRIVE_DATA names,
   * or else beside the checkout. A public clone has neither, so there even a strict run skips.
   */
  public static Path referenceFile(String relativePath) {
    String named = System.getenv().getOrDefault("ECODRIVE_DATA", "");
    Path folder =
        named.isEmpty() ? projectRoot().resolveSibling("shared") : projectRoot().resolve(named);
    Assumptions.assumeTrue(
        !named.isEmpty() || Files.isDirectory(folder),
        "skipped: there is no reference data; see docs/reference-data.md");
    Path file = folder.resolve(relativePath);
    require(Files.exists(file), "the reference file " + file);
    return file;
  }

  /** The first of these programs that is on the PATH. */
  public static Path tool(String... names) {
    Optional<Path> found = Arrays.stream(names).flatMap(name -> onPath(name).stream()).findFirst();
    require(found.isPresent(), "the program " + String.join(" or ", names));
    return found.orElseThrow();
  }

  private static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
