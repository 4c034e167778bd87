package ecodrive.internal.master.system;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where the packaged FMUs are: beside the libraries in a distribution, or in a checkout's modules.
 */
public final class Installation {
  private Installation() {}

  public static Path controllerFmu() {
    return fmu("fmu-controller", "EcoDriveController.fmu");
  }

  public static Path plantFmu() {
    return fmu("fmu-plant", "EcoDrivePlant.fmu");
  }

  private static Path fmu(String module, String name) {
    Path installed = code().resolve("../../fmus").resolve(name).normalize();
    if (Files.isRegularFile(installed)) {
      return installed;
    }
    for (String checkout : List.of("../../../", "../../../../")) {
      Path built = code().resolve(checkout + module + "/target/" + name).normalize();
      if (Files.isRegularFile(built)) {
        return built;
      }
    }
    throw new IllegalStateException(
        name + " is missing from this installation; build or unpack it again, or add --direct");
  }

  /** This module's jar in a folder lib, or else its jar or classes in its own target folder. */
  private static Path code() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where ecodrive is installed", e);
    }
  }
}
