package ecodrive.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the commands from docs/getting-started.md, and runs them in the archive as written. */
class GettingStartedIT {
  private static final String IN_A_HOST = "In Modelica or Simulink";
  private static final String OWN_PLANT = "Around your own plant";
  private static final String IN_SUMO = "In SUMO";

  private Path home;
  private String page;

  @BeforeEach
  void unpack(@TempDir Path folder) throws Exception {
    home = Archive.unpackIn(folder);
    page = Files.readString(home.resolve("docs/getting-started.md"));
  }

  @Test
  void itNamesThisArchiveAndItsFilesAndHasNoPathWithoutATest() {
    assertThat(page).contains(Archive.NAME + ".zip");
    assertThat(all("(?m)^## (.*)", page)).containsExactly(IN_A_HOST, OWN_PLANT, IN_SUMO);
    assertThat(all("`((?:fmus|modelica|examples)/.*?)`", page))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
  }

  @Test
  void theTwoFmusGiveTheFuelThatAHostIsToldToExpect() throws Exception {
    String out = follow(IN_A_HOST);

    double[] fuel = column("fuel_g");
    assertThat(fuel[0]).isCloseTo(stated("from about (\\d+) g"), withinPercentage(1));
    assertThat(fuel[2]).isCloseTo(stated(" g to (\\d+) g"), withinPercentage(1));
    assertThat(column("on_time")).containsExactly(1, 1, 1);
    assertThat(out).contains("3 trips; the next is trip 4");
  }

  @Test
  void aPlantWithAPowerLimitAndGearShiftsIsOnTimeAndSavesFuel() throws Exception {
    boolean linux = System.getProperty("os.name").equals("Linux");
    Prerequisites.require(
        linux && System.getProperty("os.arch").equals("amd64"), "Linux on x86-64");
    Prerequisites.tool("cc");
    Prerequisites.tool("jar");

    follow(OWN_PLANT);

    assertThat(column("on_time")).containsExactly(1, 1, 1);
    assertThat(column("distance_m")).containsOnly(new double[] {5000}, within(1.0));
    assertThat(column("saving_percent")[2]).isGreaterThan(10);
  }

  @Test
  void sumoMeasuresTheControllerAndItsBaselinesAndTheReportShowsTheSignals() throws Exception {
    Prerequisites.tool("sumo");

    String out = follow(IN_SUMO);

    assertThat(out).contains("controller", "cruise", "SUMO's driver");
    assertThat(column("trip")).containsExactly(1, 2, 3);
    Path results = home.resolve("ecodrive-out");
    assertThat(Fixtures.column(results.resolve("sumo-trips.csv"), "collisions")).containsOnly(0);
    assertThat(results.resolve("report.html")).content().contains("id=\"distance-time\"");
  }

  /** Runs a section's commands, which must leave a report, and returns what they printed. */
  private String follow(String heading) throws Exception {
    String section = all("(?s)## " + heading + "\n(.*?)(?:\n## |\\z)", page).get(0);
    String script = String.join("", all("(?s)```sh\n(.*?)```", section));
    Execution result = Execution.of(Execution.command(home, "sh", "-ec", script)).assertDone();
    assertThat(home.resolve("ecodrive-out/report.html")).isNotEmptyFile();
    return result.out();
  }

  private double stated(String pattern) {
    return Double.parseDouble(all(pattern, page).get(0));
  }

  private double[] column(String name) throws IOException {
    return Fixtures.column(home.resolve("ecodrive-out/trips.csv"), name);
  }

  /** The first group of each match. */
  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
