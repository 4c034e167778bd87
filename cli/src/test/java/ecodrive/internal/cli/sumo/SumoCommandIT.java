package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.sumo.Results.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.cli.ReleasedColumns;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.testing.SumoNetwork;
import ecodrive.route.Routes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SumoCommandIT {
  private static final String EGO = "<trip id='ego' depart='2' from='in' to='out'/>";

  private static SumoNetwork road;

  @TempDir Path folder;

  @BeforeAll
  static void buildRoad(@TempDir Path parent) throws Exception {
    road = SumoNetwork.straight(Files.createDirectory(parent.resolve("my roads")), "priority", 14);
  }

  @AfterEach
  void leavesNoProcess() {
    SumoNetwork.assertNoSumoIsLeft();
  }

  private Cli sumo(Path configuration, String id, String... more) {
    List<Object> words = new ArrayList<>(List.of("sumo", configuration, "--vehicle-id", id));
    words.addAll(List.of("--direct", "--out", folder.resolve("out")));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  /** The packaged command, with its temporary files in {@code tmp}. */
  private ProcessBuilder packaged(String... more) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path jar = Prerequisites.projectRoot().resolve("cli/target/ecodrive.jar");
    String temporary = "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp"));
    List<String> words = new ArrayList<>(List.of(java.toString(), temporary));
    words.addAll(List.of("-jar", jar.toString(), "sumo"));
    words.addAll(List.of(more));
    return inFolder(words);
  }

  private ProcessBuilder inFolder(List<String> words) {
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile());
  }

  private static int exitStatus(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void withNoScenarioThePackagedFmuDrivesTheCorridorAsThePythonExampleDoes() throws Exception {
    int status = exitStatus(packaged("--trips", "2", "--mode", "Planned").start());

    String printed = Files.readString(folder.resolve("log"));
    assertThat(status).as(printed).isZero();
    assertThat(printed).contains("5 % above the median time of SUMO's driver", "PC_G_EU4");
    Path out = folder.resolve("ecodrive-out");
    assertThat(column(out.resolve("trips.csv"), "trip")).containsExactly("1", "2");
    assertThat(column(out.resolve("trips.csv"), "mode")).containsOnly("planned");
    assertThat(column(out.resolve("trip-002.csv"), "position_m"))
        .last()
        .asString()
        .startsWith("641");
    assertThat(printed).containsOnlyOnce("IDM driver at the same mean time (95 % confidence");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("\"SUMO's driver\"")
        .doesNotContain("below coasting");
    assertThat(new Results(out).trips("controller", "phemlight_fuel_g").get(1))
        .isCloseTo(
            Double.parseDouble(column(out.resolve("trips.csv"), "fuel_g").get(1)), within(0.01));
    assertThat(Routes.read(out.resolve("sumo-route.csv")).length()).isBetween(6412.0, 6413.0);
    ReleasedColumns.assertIn(out, "sumo-trips.csv", "sumo-traces.csv", "sumo-route.csv");
    Path bySumo = out.resolve("sumo-trips.csv");
    assertThat(column(bySumo, "driver"))
        .startsWith("controller", "cruise", "sumo", "idm")
        .hasSize(8);
    assertThat(column(bySumo, "collisions")).containsOnly("0");
    assertThat(column(bySumo, "red_lights")).containsOnly("0");
    assertThat(column(out.resolve("sumo-traces.csv"), "lead_gap_m")).anyMatch(s -> !s.isEmpty());
    assertThat(out.resolve("report.html")).content().contains("distance-time", "class=\"red\"");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    List<Double> fuel = new Results(out).trips("controller", "phemlight_fuel_g");
    assertThat(fuelByPython(1)).isCloseTo(fuel.get(0), withinPercentage(3));
    assertThat(fuelByPython(2)).isCloseTo(fuel.get(1), withinPercentage(3));
  }

  /** One day of the example of a user's own TraCI loop, in g. */
  private double fuelByPython(int seed) throws Exception {
    Path home = SumoInstallation.find(System.getenv()).home().orElseThrow();
    Prerequisites.require(Files.isDirectory(home.resolve("tools/traci")), "SUMO's Python client");
    Path root = Prerequisites.projectRoot();
    Stream<Object> words =
        Stream.of(
            Prerequisites.tool("python3"),
            "-B",
            root.resolve("examples/sumo/traci_loop.py"),
            root.resolve("fmu-controller/target/EcoDriveController.fmu"),
            root.resolve("examples/sumo/corridor.sumocfg"),
            seed);
    ProcessBuilder builder = inFolder(words.map(String::valueOf).toList());
    builder.environment().put("PYTHONPATH", home.resolve("tools").toString());
    builder.environment().put("SUMO_HOME", home.toString());
    int status = exitStatus(builder.start());
    String printed = Files.readString(folder.resolve("log"));
    assertThat(status).as(printed).isZero();
    return Double.parseDouble(printed.replaceFirst("(?s).* with ([\\d.]+) g of fuel.*", "$1"));
  }

  @Test
  void aSeedGivesTheSameDayAgainAndTheMemoryGoesOn() throws IOException {
    String memory = "--memory=" + folder.resolve("memory");
    Path configuration = road.configuration(EGO, "", "<random value='true'/>");
    Path trips = folder.resolve("out/sumo-trips.csv");

    sumo(configuration, "ego", "--trips=1", "--seed=5", "--deadline=80", memory).assertDone();
    List<String> firstFuel = column(trips, "phemlight_fuel_g");
    sumo(configuration, "ego", "--trips=1", "--seed=5", "--deadline=80", memory).assertDone();

    assertThat(column(trips, "trip")).containsOnly("2");
    assertThat(column(trips, "seed")).containsOnly("5");
    assertThat(column(trips, "phemlight_fuel_g"))
        .endsWith(firstFuel.get(1), firstFuel.get(2), firstFuel.get(3));
  }

  @Test
  void whatTheUserSetsOutranksTheVehicleType() throws IOException {
    Path configuration = road.configuration(EGO);
    Path map = folder.resolve("out/sumo-powertrain.csv");

    Cli heavy = sumo(configuration, "ego", "--trips=1", "--set=vehicle.mass=1600").assertDone();
    assertThat(heavy.out()).contains("1600 kg");
    assertThat(map).exists();

    sumo(configuration, "ego", "--trips=1", "--set=fuel.b0=0.02").assertDone();
    assertThat(map).doesNotExist();
  }

  @Test
  void aBadConfigurationIsRefusedInSumosOwnWords() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.sumocfg"), "<configuration><net-file");
    Path netless =
        Files.writeString(
            folder.resolve("netless.sumocfg"),
            "<configuration><net-file value='gone.net.xml'/></configuration>");
    Path offRoad = road.configuration("<trip id='ego' depart='0' from='in' to='mars'/>");

    sumo(folder.resolve("none.sumocfg"), "ego").assertRefused("none.sumocfg", "no such file");
    sumo(broken, "ego").assertRefused("broken.sumocfg", "SUMO reports");
    sumo(netless, "ego").assertRefused("netless.sumocfg", "gone.net.xml");
    sumo(offRoad, "ego").assertRefused("road.sumocfg", "'mars'");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anUnknownVehicleIsRefusedWithSomeThatExist() throws IOException {
    Path configuration = road.configuration(EGO);

    sumo(configuration, "eggo").assertRefused("no vehicle 'eggo'", "are ego");
    Cli.run("sumo", configuration).assertRefused("--vehicle-id");
  }

  @Test
  void optionsThatCannotWorkAreRefused() throws IOException {
    Path configuration = road.configuration(EGO);

    sumo(configuration, "ego", "--deadline=10").assertRefused("shortest");
    sumo(configuration, "ego", "--deadline=80,90").assertRefused("one deadline");
    sumo(configuration, "ego", "--set=route.file=a.csv").assertRefused("comes from SUMO");
    sumo(configuration, "ego", "--seed=-1").assertRefused("--seed");
    sumo(configuration, "ego", "--share=10").assertRefused("--share", "0.1");
    sumo(configuration, "ego", "--spread=-1").assertRefused("--spread");
  }

  @Test
  void aTeleportIsOneLineAndExitStatusOne() throws IOException {
    String blocked =
        """
        <trip id="van" depart="0" from="in" to="out" departPos="100">
          <stop lane="in_0" endPos="100" duration="100"/>
        </trip>
        """;
    String hasty = "<time-to-teleport value='10'/>";

    Cli result = sumo(road.configuration(blocked + EGO, "", hasty), "ego");

    assertThat(result.err()).hasLineCount(1).contains("seed 1", "'ego'", "teleported");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void withoutSumoOneLineSaysWhatToInstall() throws Exception {
    ProcessBuilder builder = packaged();
    Stream.of("PATH", "SUMO_HOME").forEach(builder.environment()::remove);

    assertThat(exitStatus(builder.start())).isEqualTo(1);
    assertThat(folder.resolve("log")).content().hasLineCount(1).contains("SUMO_HOME", "install");
  }

  @Test
  void aSignalToTheCommandEndsSumoAndLeavesNoFiles() throws Exception {
    Process command = packaged("--direct", "--trips", "1000").start();
    List<ProcessHandle> running = List.of();
    while (running.isEmpty() && !command.waitFor(20, TimeUnit.MILLISECONDS)) {
      running = SumoNetwork.sumosUnder(command.toHandle());
    }

    command.destroy();

    assertThat(exitStatus(command)).isNotZero();
    assertThat(running).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(folder.resolve("log")).isEmptyFile();
  }
}
