package ecodrive.internal.packaging;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A folder under an FMU's binaries, and how a library for it is compiled. */
enum Platform {
  // Before glibc 2.34, the mutexes are in libpthread.
  LINUX64(
      "linux64",
      ".so",
      "-fPIC -fno-semantic-interposition -DECODRIVE_OLD_GLIBC"
          + " -Wl,-z,defs,--no-as-needed -lm -l:libpthread.so.0"),
  WIN64("win64", ".dll", "-s -static -Wl,--no-insert-timestamp"),
  DARWIN64("darwin64", ".dylib", "-fPIC"),
  AARCH64_DARWIN("aarch64-darwin", ".dylib", "-fPIC");

  private final String folder;
  private final String extension;
  private final String options;

  Platform(String folder, String extension, String options) {
    this.folder = folder;
    this.extension = extension;
    this.options = options;
  }

  static Platform local() {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return WIN64;
    }
    return system.startsWith("Mac") ? DARWIN64 : LINUX64;
  }

  String folder() {
    return folder;
  }

  /** The path of a library of this name, under an FMU's binaries. */
  String library(String name) {
    return folder + "/" + name + extension;
  }

  String options() {
    return options;
  }

  /** The command of its C compiler, as the environment names it; empty for none. */
  List<String> compiler(Map<String, String> environment) {
    if (this == local()) {
      return command(environment.getOrDefault("CC", this == WIN64 ? "gcc" : "cc"));
    }
    return switch (this) {
      case LINUX64 -> List.of();
      case WIN64 -> command(environment.getOrDefault("WINDOWS_CC", "x86_64-w64-mingw32-gcc"));
      case DARWIN64 -> forMac(environment, "x86_64-macos");
      case AARCH64_DARWIN -> forMac(environment, "aarch64-macos");
    };
  }

  private static List<String> forMac(Map<String, String> environment, String target) {
    List<String> command = new ArrayList<>(command(environment.getOrDefault("MACOS_CC", "zig cc")));
    if (!command.isEmpty()) {
      command.addAll(List.of("-target", target));
    }
    return command;
  }

  private static List<String> command(String text) {
    if (text.isBlank()) {
      return List.of();
    }
    return Files.exists(Path.of(text)) ? List.of(text) : List.of(text.strip().split(" +"));
  }
}
