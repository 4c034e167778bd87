package ecodrive.internal.master.fmi;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A platform for which FMI4j has its native library.
 *
 * @param folder the name of its folder under an FMU's {@code binaries}
 * @param extension of a shared library, with the dot
 */
public record Platform(String folder, String extension) {
  private static final Set<String> X86_64 = Set.of("amd64", "x86_64");

  /** This machine's; empty where FMI4j cannot load an FMU. */
  public static Optional<Platform> current() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  static Optional<Platform> of(String system, String architecture) {
    String name = system.toLowerCase(Locale.ROOT);
    if (name.startsWith("linux") && X86_64.contains(architecture)) {
      return Optional.of(new Platform("linux64", ".so"));
    }
    if (name.startsWith("windows") && X86_64.contains(architecture)) {
      return Optional.of(new Platform("win64", ".dll"));
    }
    return Optional.empty();
  }
}
