package ecodrive.internal.distribution;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that this build has packed. */
final class Archive {
  static final String VERSION = System.getProperty("ecodrive.version");
  static final String NAME = "ecodrive-" + VERSION;

  private Archive() {}

  /** Returns its top folder, which lies under one with an awkward name. */
  static Path unpackIn(Path folder) throws IOException, InterruptedException {
    Path archive = Prerequisites.projectRoot().resolve("distribution/target/" + NAME + ".zip");
    Path place = Files.createDirectory(folder.resolve("my tools 100%"));
    Execution.of(Execution.command(place, Prerequisites.tool("unzip"), "-q", archive)).assertDone();
    return place.resolve(NAME);
  }
}
