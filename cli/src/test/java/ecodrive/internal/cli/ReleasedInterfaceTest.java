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
import picocli.CommandLine;

/** All that release 1.0 offered is still there. Its build wrote the lists, which never change. */
class ReleasedInterfaceTest {
  private final Variables controller = new ControllerModel().variables();
  private final Variables plant = new PlantModel().variables();

  private static List<String> released(String name) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/released-1.0", name));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  @Test
  void variablesKeepTheirReferencesTypesUnitsAndDefaults() throws IOException {
    List<String> present = new ArrayList<>(Signatures.ofVariables(controller));
    present.addAll(Signatures.ofVariables(plant));
    assertThat(present).containsSubsequence(released("variables.txt"));
  }

  @Test
  void noRangeOfAParameterOrAnInputHasShrunk() throws IOException {
    for (String line : released("ranges.txt")) {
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
  }

  @Test
  void commandsKeepTheirFlagsAndArguments() throws Exception {
    CommandLine main = new CommandLine(Main.class);
    assertThat(Signatures.ofCommands(main)).containsAll(released("commands.txt"));
  }

  @Test
  void publicClassesKeepTheirMembers() throws Exception {
    List<String> released = released("java.txt");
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
