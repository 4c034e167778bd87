package ecodrive.internal.cli.input;

import ecodrive.internal.testing.Prerequisites;
import java.nio.file.Path;

/** Small made-up files, each in the form that some device or program writes. */
public final class Samples {
  private Samples() {}

  public static Path named(String name) {
    return Prerequisites.projectRoot()
        .resolve("cli/src/test/resources/ecodrive/internal/cli/input")
        .resolve(name);
  }
}
