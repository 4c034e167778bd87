package ecodrive.internal.cli.run;

import static ecodrive.internal.testing.Fixtures.column;
import static ecodrive.internal.testing.Fixtures.contents;
import static ecodrive.internal.testing.Fixtures.last;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.fmi.Platform;
import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged command and FMUs, as processes of their own. */
class PackagedRunIT {
  @TempDir Path work;
  @TempDir Path temporary;

  @BeforeEach
  void requireFmi4j() {
    Prerequisites.require(Platform.current().isPresent(), "FMI4j's native library");
  }

  @Test
  void directGivesTheSameBitsAsTheFmus() throws Exception {
    Path road = Fixtures.shortRoad(work.resolve("a 100% road #1.csv"));
    String[] options = {
      "--route=" + road.getFileName(),
      "--trips=3",
      "--set=route.useElevation=true",
      "--set=controller.horizon=18",
      "--set=plant:vehicle.mass=1400.1"
    };
    Execution.of(run(options)).assertDone();
    Path throughFmus = Files.move(work.resolve("ecodrive-out"), work.resolve("through-fmus"));

    ProcessBuilder direct = run(options);
    direct.command().add("--direct");
    Execution.of(direct).assertDone();

    assertThat(contents(throughFmus)).hasSize(7);
    for (String file : contents(throughFmus)) {
      assertThat(work.resolve("ecodrive-out/" + file))
          .hasSameBinaryContentAs(throughFmus.resolve(file));
    }
  }

  @Test
  void whereFmi4jHasNoLibraryTheModelsRunDirectly() throws Exception {
    ProcessBuilder command = run("--trips=1", "--set=route.length=300");
    command.command().add(1, "-Dos.arch=aarch64");

    assertThat(Execution.of(command).assertDone().out()).contains("on time");
  }

  @ParameterizedTest
  @CsvSource({
    "--mode=100%#s, '\"100%#s\", but must be planned'",
    "--set=plant:vehicle.mass=-1, 'vehicle.mass is -1'",
  })
  void badInputThatOnlyAnFmuCanSeeIsStillOneLine(String option, String cause) throws Exception {
    Execution result = Execution.of(run(option));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(cause);
    assertThat(result.out()).isEmpty();
    assertThat(work).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aWarningOfAnFmuReachesTheUserOnce() throws Exception {
    String[] options = {"--trips=2", "--set=route.length=300", "--memory=memory"};
    Execution.of(run(options)).assertDone();
    for (String name : contents(work.resolve("memory"))) {
      if (name.endsWith(".csv") && name.contains("002")) {
        Files.writeString(work.resolve("memory/" + name), "damaged");
      }
    }

    Execution result = Execution.of(run(options)).assertDone();

    assertThat(result.err().lines())
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .allMatch(line -> line.startsWith("ecodrive: warning: the controller: "));
  }

  @Test
  void anInterruptLeavesNoProcessAndNoFile() throws Exception {
    Path kill = Prerequisites.tool("kill");
    Process process = run("--trips=10000").start();
    List<ProcessHandle> family = familyAfterFirstTrip(process);

    // A terminal signals them all. TERM, since a build run in the background ignores INT.
    ProcessBuilder signal = Execution.command(work, kill, "-TERM", process.pid());
    process.children().forEach(child -> signal.command().add(Long.toString(child.pid())));
    Execution.of(signal);
    Execution result = Execution.of(process);

    assertThat(result.status()).isEqualTo(143);
    assertThat(result.err()).isEmpty();
    assertThat(family).as("two importers").hasSize(2);
    for (ProcessHandle member : family) {
      assertThat(member.onExit()).succeedsWithin(30, TimeUnit.SECONDS);
    }
    assertThat(work).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  /** The 108 km of the long haul are read and driven as the regional cycle is, only for longer. */
  static Stream<String> publishedRoads() {
    return Stream.concat(
        Stream.of("fastsim_tsdc_42648.csv", "kancamagus_rwgps.gpx", "vecto_regional.vdri"),
        Boolean.getBoolean("ecodrive.soak") ? Stream.of("vecto_longhaul.vdri") : Stream.empty());
  }

  @ParameterizedTest
  @MethodSource("publishedRoads")
  void aPublishedRoadNeedsNoOtherOption(String name) throws Exception {
    Path road = Prerequisites.referenceFile("routes/as-published/" + name);

    Execution result = Execution.of(run("--route=" + road, "--trips=2")).assertDone();

    Path trips = work.resolve("ecodrive-out/trips.csv");
    assertThat(result.out()).contains("No deadline was given");
    assertThat(column(trips, "on_time")).containsExactly(1, 1);
    assertThat(last(trips, "saving_percent")).isPositive();
  }

  private static List<ProcessHandle> familyAfterFirstTrip(Process process) throws IOException {
    BufferedReader out = process.inputReader();
    assertThat(out.lines().anyMatch(line -> line.contains("on time"))).isTrue();
    return process.descendants().toList();
  }

  private ProcessBuilder run(String... options) {
    Stream<Object> start =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            // As the launcher starts it.
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-jar",
            Prerequisites.projectRoot().resolve("cli/target/ecodrive.jar"),
            "run");
    return Execution.command(work, Stream.concat(start, Stream.of(options)).toArray());
  }
}
