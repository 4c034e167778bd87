package ecodrive.internal.distribution;

import static ecodrive.internal.distribution.Archive.VERSION;
import static ecodrive.internal.testing.Fixtures.column;
import static ecodrive.internal.testing.Fixtures.last;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    home = Archive.unpackIn(folder);
  }

  @Test
  void itDrivesTheCommuteEightTimesAndSavesFuelWithNoCheckoutMavenOrCompiler(
      @TempDir Path tools, @TempDir Path work, @TempDir Path temporary) throws Exception {
    ProcessBuilder run = Machine.in(tools).command(work, home.resolve("ecodrive"), "run");
    run.environment().put("TMPDIR", temporary.toString());

    Execution result = Execution.of(run).assertDone();

    assertThat(result.out()).contains("less than cruise. Every trip was on time.", "report.html");
    assertThat(result.err()).isEmpty();
    Path trips = work.resolve("ecodrive-out/trips.csv");
    assertThat(column(trips, "trip")).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(column(trips, "deadline_s")).containsOnly(350);
    assertThat(column(trips, "on_time")).containsOnly(1);
    assertThat(last(trips, "saving_percent")).isGreaterThan(12);
    assertThat(last(trips, "coasting_saving_percent")).isGreaterThan(4);
    assertThat(work.resolve("ecodrive-out/trip-008.csv")).isNotEmptyFile();
    assertThat(work.resolve("ecodrive-out/report.html")).isNotEmptyFile();
    assertThat(work.toFile().list()).containsExactly("ecodrive-out");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void itHoldsBothLaunchersTheFmusTheSspExamplesAndDocs() {
    assertThat(home.resolve("ecodrive.cmd")).content().startsWith("@echo off\r\n");
    assertThat(
            List.of(
                "fmus/EcoDriveController.fmu",
                "fmus/EcoDrivePlant.fmu",
                "fmus/EcoDrive.ssp",
                "examples/routes/hills.csv",
                "examples/vehicles/electric.csv",
                "examples/vehicles/geared-car/fuel.csv",
                "examples/vehicles/petrol.csv",
                "examples/vehicles/truck.csv",
                "docs/command-line.md",
                "LICENSE"))
        .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
  }

  @Test
  void itHoldsTheJavadocOfThePublicApiAlone() {
    Path api = home.resolve("docs/api");

    assertThat(api.resolve("index.html")).content().contains("ecodrive " + VERSION);
    assertThat(api.resolve("ecodrive/controller/EcoDriveController.html")).isNotEmptyFile();
    assertThat(api.resolve("ecodrive/route/Route.html")).isNotEmptyFile();
    assertThat(api.resolve("ecodrive/vehicle/Vehicle.html")).content().contains("m/s²");
    assertThat(api.resolve("ecodrive/internal")).doesNotExist();
  }

  @Test
  void theCommandNamesTheArchivesVersion(@TempDir Path work) throws Exception {
    ProcessBuilder command = Machine.in(work).command(work, home.resolve("ecodrive"), "--version");

    assertThat(Execution.of(command).assertDone().out().strip()).isEqualTo("ecodrive " + VERSION);
  }

  @Test
  void theModelicaLibraryHasEveryFileThatItsBlockLoadsAndTheFmusOwnBinary() throws IOException {
    Path library = home.resolve("modelica/EcoDrive");
    String binary = "binaries/linux64/EcoDriveController.so";
    Matcher loaded =
        Pattern.compile("binaries \\+ \"(.*?)\"")
            .matcher(Files.readString(library.resolve("Controller.mo")));

    assertThat(loaded.results().map(match -> "Resources/binaries/" + match.group(1)))
        .hasSize(2)
        .allSatisfy(name -> assertThat(library.resolve(name)).isNotEmptyFile());
    assertThat(library.resolve("Resources/Include/ecodrive_controller.c")).isNotEmptyFile();
    try (ZipFile fmu = new ZipFile(home.resolve("fmus/EcoDriveController.fmu").toFile())) {
      Prerequisites.require(fmu.getEntry(binary) != null, "a binary for Linux");
      assertThat(library.resolve("Resources/" + binary))
          .hasBinaryContent(fmu.getInputStream(fmu.getEntry(binary)).readAllBytes());
    }
  }

  @Test
  void everyBundledLibraryHasItsLicence() throws IOException {
    String notices = Files.readString(home.resolve("licenses/README.md"));

    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString()))
          .filteredOn(jar -> !jar.endsWith("-" + VERSION + ".jar"))
          .isNotEmpty()
          .allMatch(jar -> notices.contains("`" + jar.replaceFirst("-\\d.*", "") + "`"));
    }
  }
}
