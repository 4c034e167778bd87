package ecodrive.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** All that a release offered is still there. Its own build wrote its lists, which never change. */
class ReleasedInterfaceTest {
  private final Variables controller = new ControllerModel().variables();
  private final Variables plant = new PlantModel().variables();

  static List<Path> releases() {
    return ReleasedColumns.RELEASES;
  }

  private static List<String> released(Path release, String name) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve(name));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void variablesKeepTheirReferencesTypesUnitsAndDefaults(Path release) throws IOException {
    List<String> present = new ArrayList<>(Signatures.ofVariables(controller));
    present.addAll(Signatures.ofVariables(plant));
    assertThat(present).containsSubsequence(released(release, "variables.txt"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noRangeOfAParameterOrAnInputHasShrunk(Path release) throws IOException {
    for (String line : released(release, "ranges.txt")) {
      String[] cells = line.split(" ", -1);
      Variable variable =
          (cells[0].equals(plant.modelName()) ? plant : controller).find(cells[1]).orElseThrow();
      double min =
          variable instanceof RealVariable real ? real.min() : ((IntegerVariable) variable).min();
      double max =
          variable instanceof RealVariable real ? real.max() : ((IntegerVariable) variable).max();
      assertThat(min).as(line).isLessThanOrEqualTo(Double.parseDouble(cells[2]));
      assertThat(max).as(line).isGreaterThanOrEqualTo(Double.parseDouble(cells[3]));
    }
  }

  @Test
  void aHostMayStillGiveTheReleasedGuids() {
    assertThat(controller.accepts("{eec5a48b-01c1-cf43-d28a-afa8812faca4}")).isTrue();
    assertThat(plant.accepts("{da76d598-7411-ae72-0309-bfd58275d64b}")).isTrue();
    assertThat(controller.accepts("{dd1ea036-5124-8b38-7a8d-bf62b94ff4d5}")).isTrue();
    assertThat(plant.accepts("{a6cd5372-fce5-77c2-d851-6374d21b9f5a}")).isTrue();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void commandsKeepTheirFlagsAndArguments(Path release) throws Exception {
    CommandLine main = new CommandLine(Main.class);
    assertThat(Signatures.ofCommands(main)).containsAll(released(release, "commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void publicClassesKeepTheirMembers(Path release) throws Exception {
    List<String> released = released(release, "java.txt");
    List<String> present = new ArrayList<>();
    for (String line : released) {
      if (line.startsWith("class ")) {
        present.addAll(Signatures.ofClass(Class.forName(line.substring("class ".length()))));
      }
    }
    assertThat(present).containsAll(released);
  }

  @Test
  void filesStartWithTheirReleasedColumns(@TempDir Path out) throws IOException {
    Path road = Fixtures.shortRoad(out.resolve("road.csv"));
    Path town =
        Files.writeString(
            out.resolve("town.csv"),
            "s [m],z [m],speed limit [km/h],stop [s]\n0,0,50,0\n90,1,30,5\n200,0,30,0\n");
    Cli.run("run", "--direct", "--route", road, "--trips", 1, "--out", out).assertDone();
    Cli.run("route", town, "--out", out.resolve("route.csv")).assertDone();
    ReleasedColumns.assertIn(out, "trips.csv", "trip-001.csv", "route.csv");
  }
}
