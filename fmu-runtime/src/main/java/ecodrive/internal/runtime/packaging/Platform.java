package ecodrive.internal.runtime.packaging;

import java.util.Locale;

/** The platforms of FMI 2.0 that the shim is written for. */
enum Platform {
  LINUX64(".so", "posix"),
  WIN64(".dll", "windows"),
  DARWIN64(".dylib", "posix");

  private final String extension;
  private final String sourceFolder;

  Platform(String extension, String sourceFolder) {
    this.extension = extension;
    this.sourceFolder = sourceFolder;
  }

  static Platform local() {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return WIN64;
    }
    return system.startsWith("Mac") ? DARWIN64 : LINUX64;
  }

  /** Its folder under an FMU's binaries. */
  String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The path of a library of this name, under an FMU's binaries. */
  String library(String name) {
    return folder() + "/" + name + extension;
  }

  /** Its part of the shim's sources. */
  String sourceFolder() {
    return sourceFolder;
  }
}
