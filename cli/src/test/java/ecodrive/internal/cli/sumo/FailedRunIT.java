package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.sumo.Results.column;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.testing.SumoNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that go wrong on a later day, and runs in sumo-gui, with a script in SUMO's place. */
class FailedRunIT {
  private static final String EGO = "<trip id='ego' depart='0' from='in' to='out'/>";

  private static SumoNetwork road;

  @TempDir Path folder;

  @BeforeAll
  static void buildRoad(@TempDir Path parent) throws Exception {
    road = SumoNetwork.straight(parent, "traffic_light", 14);
  }

  @Test
  void aTeleportOnTheSecondDayKeepsTheFirstAndSaysWhatTheCarWaitedFor() throws IOException {
    // The second day's departure is 61 s later, and meets a red that outlasts SUMO's patience.
    String signal =
        """
        <tlLogic id="middle" type="static" programID="test">
          <phase duration="60" state="G"/> <phase duration="200" state="r"/>
        </tlLogic>
        """;
    Path configuration = road.configuration(EGO, signal, "<time-to-teleport value='30'/>");
    Path out = folder.resolve("out");

    Cli result =
        Cli.run(
            "sumo", configuration, "--vehicle-id=ego", "--spread=100", "--direct", "--out", out);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().lines().reduce("", (earlier, later) -> later))
        .contains("controller, seed 2", "'ego'", "waiting for a signal", "teleported");
    assertThat(column(out.resolve("trips.csv"), "trip")).containsExactly("1", "2");
    assertThat(new Results(out).trips("controller", "arrival_s")).hasSize(1);
    assertThat(out.resolve("report.html")).content().contains("The run ended early");
  }

  @Test
  void aSumoThatCrashesOnTheSecondDayLeavesTheFirst() throws Exception {
    script("sumo", "case \"$*\" in *--seed=2*) echo 'out of memory'; exit 3;; esac");

    assertThat(launch("--trips=3")).isEqualTo(1);
    assertThat(folder.resolve("log")).content().contains("status 3 after printing: out of memory");
    assertThat(column(folder.resolve("ecodrive-out/trips.csv"), "trip")).containsExactly("1");
  }

  @Test
  void onlyTheControllersTripIsShownInSumoGui() throws Exception {
    script("sumo", "");
    assertThat(launch("--gui")).isEqualTo(1);
    assertThat(folder.resolve("log")).content().hasLineCount(1).contains("needs sumo-gui");

    // Plain SUMO takes sumo-gui's options too, and so can stand in where there is no display.
    script("sumo-gui", "echo \"$*\" >> '" + folder.resolve("shown") + "'");
    assertThat(launch("--gui", "--trips=1")).isZero();
    assertThat(folder.resolve("shown")).content().hasLineCount(1).contains("--start=true");
  }

  /** It does something, and then becomes the real SUMO. */
  private void script(String name, String first) throws IOException {
    Path real = SumoInstallation.find(System.getenv()).program();
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(
        file, "#!%s\n%s\nexec '%s' \"$@\"\n".formatted(Prerequisites.tool("sh"), first, real));
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private int launch(String... more) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path jar = Prerequisites.projectRoot().resolve("cli/target/ecodrive.jar");
    String shortTrip = "<trip id='ego' depart='0' from='in' to='in' arrivalPos='60'/>";
    List<String> words = new ArrayList<>(List.of(java.toString(), "-jar", jar.toString(), "sumo"));
    words.addAll(List.of(road.configuration(shortTrip).toString(), "--vehicle-id=ego", "--direct"));
    words.addAll(List.of(more));
    if (Files.notExists(folder.resolve("data"))) {
      Path home = SumoInstallation.find(System.getenv()).home().orElseThrow();
      Files.createSymbolicLink(folder.resolve("data"), home.resolve("data"));
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("SUMO_HOME", folder.toString());
    builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
