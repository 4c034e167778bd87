package ecodrive.internal.sumo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The bundled scenario: {@code examples/sumo}, which the build copies into the jar. */
public final class Corridor {
  public static final String VEHICLE_ID = "commuter";

  private static final String CONFIGURATION = "corridor.sumocfg";

  private Corridor() {}

  /** Writes its files into a folder, and gives the configuration. */
  public static Path unpack(Path folder) throws IOException {
    for (String name : List.of(CONFIGURATION, "corridor.net.xml", "corridor.rou.xml")) {
      try (InputStream in = Objects.requireNonNull(Corridor.class.getResourceAsStream(name))) {
        Files.copy(in, folder.resolve(name));
      }
    }
    return folder.resolve(CONFIGURATION);
  }
}
