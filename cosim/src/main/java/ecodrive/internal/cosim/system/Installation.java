package ecodrive.internal.cosim.system;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the packaged FMUs are: beside the jar in a distribution, or in a checkout's modules. */
public final class Installation {
  private Installation() {}

  public static Path controllerFmu() {
    return fmu("fmu-controller", "EcoDriveController.fmu");
  }

  public static Path plantFmu() {
    return fmu("fmu-plant", "EcoDrivePlant.fmu");
  }

  private static Path fmu(String module, String name) {
    Path installed = code().resolveSibling("fmus").resolve(name);
    Path built = code().resolve("../../../" + module + "/target/" + name).normalize();
    if (Files.isRegularFile(installed)) {
      return installed;
    }
    if (Files.isRegularFile(built)) {
      return built;
    }
    throw new IllegalStateException(
        name + " is missing from this installation; build or unpack it again, or add --direct");
  }

  /** The jar, or the folder of classes beside it. */
  private static Path code() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where ecodrive is installed", e);
    }
  }
}
