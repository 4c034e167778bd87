package ecodrive.internal.cli.run;

import static ecodrive.internal.testing.Fixtures.column;
import static ecodrive.internal.testing.Fixtures.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.master.fmi.Platform;
import ecodrive.internal.master.system.Installation;
import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The geared car of examples/own-plant, which shares no code, name or unit with our plant. */
class OwnPlantIT {
  private static final Path EXAMPLE = Prerequisites.projectRoot().resolve("examples/own-plant");
  private static final Path MAP = EXAMPLE.resolve("GearedCar.map");

  @TempDir static Path build;
  @TempDir Path out;

  @BeforeAll
  static void buildTheExample() throws Exception {
    boolean linux = Platform.current().filter(p -> p.folder().equals("linux64")).isPresent();
    Prerequisites.require(linux, "Linux on x86-64");
    Prerequisites.tool("cc");
    Prerequisites.tool("jar");
    Execution.of(Execution.command(build, EXAMPLE.resolve("build.sh"))).assertDone();
  }

  @Test
  void aCarThatIsHeavierAndWeakerThanTheControllerIsToldIsOnTimeAndSavesFuel() throws IOException {
    run("--map-file", MAP, "--trips=4", "--set=engine.maxPower=20", "--set=plant:vehicle.mass=1550")
        .assertDone();

    assertOnTimeAndSaving(4, 10);
    Path trace = out.resolve("trip-001.csv");
    double[] force = column(trace, "wheel_force_n");
    double[] speed = column(trace, "speed_mps");
    double[] command = column(trace, "traction_force_n");
    assertThat(IntStream.range(0, speed.length).mapToDouble(i -> force[i] * speed[i]).max())
        .as("the power limit binds")
        .hasValueCloseTo(20_000.0, within(1_000.0));
    assertThat(IntStream.range(1, speed.length))
        .as("a gear shift cuts the force")
        .anyMatch(i -> command[i - 1] > 500 && Math.abs(force[i]) < 1);
  }

  @Test
  void soIsOneThatGivesOnlyItsSpeed() throws IOException {
    Cli result =
        run(
            "--trips=3",
            "--map=tractionForce=T_request/0.31",
            "--map=brakeForce=-brakePedal*7742",
            "--map=slope=slope_pct/100",
            "--map=speed=v_kmh/3.6");

    assertThat(result.assertDone().out()).contains("no position", "no wheelForce", "no fuelUsed");
    assertOnTimeAndSaving(3, 0);
  }

  @Test
  void withNoMappingItsVariablesAreListedAndAMappingIsWrittenButNeverReplaced() throws IOException {
    Path starter = out.resolve("GearedCar.map");

    Cli result = run();

    result.assertRefused(
        "GearedCar.fmu: has no input tractionForce", "--map-file", starter.toString());
    assertThat(result.out()).containsPattern("T_request +N.m").containsPattern("v_kmh +km/h");
    assertThat(starter)
        .content()
        .contains(
            "# GUESS", "speed = v_kmh / 3.6", "slope = slope_pct / 100", "fuelUsed = fuel_l * 745");
    Files.writeString(starter, "mine");
    run().assertRefused("is there already");
    assertThat(starter).hasContent("mine");
  }

  @Test
  void aPlantWithOurNamesNeedsNoMapping() throws IOException {
    Path road = Fixtures.shortRoad(out.resolve("road.csv"));
    Cli.run("run", "--direct", "--route", road, "--trips=1", "--out", out).assertDone();
    String expected = Files.readString(out.resolve("trip-001.csv"));

    Cli.run(
            "run",
            "--plant",
            Installation.plantFmu(),
            "--plant-step=0.5",
            "--route",
            road,
            "--trips=1",
            "--out",
            out)
        .assertDone();

    assertThat(out.resolve("trip-001.csv")).hasContent(expected);
  }

  private void assertOnTimeAndSaving(int count, double percent) throws IOException {
    Path trips = out.resolve("trips.csv");
    assertThat(column(trips, "on_time")).as(Files.readString(trips)).hasSize(count).containsOnly(1);
    assertThat(Arrays.stream(column(trips, "distance_m"))).allMatch(d -> Math.abs(d - 5000) <= 1);
    assertThat(last(trips, "saving_percent")).isGreaterThan(percent);
  }

  private Cli run(Object... options) {
    Stream<Object> start =
        Stream.of("run", "--plant", build.resolve("GearedCar.fmu"), "--out", out);
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }
}
