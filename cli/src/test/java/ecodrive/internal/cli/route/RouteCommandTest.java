package ecodrive.internal.cli.route;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Routes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteCommandTest {
  private static final Path EXAMPLES = Prerequisites.projectRoot().resolve("examples/routes");

  @TempDir Path folder;

  @Test
  void itShowsLengthClimbLimitsAndStops() {
    assertThat(Cli.run("route", EXAMPLES.resolve("town.csv")).assertDone().out())
        .contains("4 km", "53 m up", "30 to 80 km/h", "3 on the way", "20 s at 600 m")
        .contains("taken as it is");
  }

  @Test
  void itSaysWhatWasCleanedAndWritesAFileThatNeedsNoCleaning() {
    Path track = EXAMPLES.resolve("ridge.gpx");
    Path clean = folder.resolve("new folder/clean.csv");
    assertThat(Cli.run("route", track, "--out", clean).assertDone().out())
        .contains("joined 2 segments", "3 missing or unknown heights", "smoothed away");
    assertThat(Routes.read(clean).points()).isEqualTo(Routes.read(track).points());
    assertThat(Cli.run("route", clean).assertDone().out()).contains("taken as it is");
  }

  @Test
  void anAmbiguousFileIsBadInput() throws IOException {
    Path file = Files.writeString(folder.resolve("road.csv"), "distance_m,grade\n0,2\n900,1\n");
    Cli.run("route", file).assertRefused("road.csv: line 2: 2 in column \"grade\"", "grade [%]");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path file = Files.copy(EXAMPLES.resolve("ridge.gpx"), folder.resolve("ridge.gpx"));
    Cli.run("route", file, "--out", folder.resolve("./ridge.gpx")).assertRefused("is the input");
    Cli.run("route", file, "--out", folder).assertRefused("is a folder");
    Cli.run("route", file, "--out", file.resolve("below")).assertRefused("cannot be written");
    assertThat(file).hasSameBinaryContentAs(EXAMPLES.resolve("ridge.gpx"));
  }
}
