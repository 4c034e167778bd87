package ecodrive.internal.distribution;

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
  private static final String VERSION = System.getProperty("ecodrive.version");
  private static final String NAME = "ecodrive-" + VERSION;

  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    Path archive = Prerequisites.projectRoot().resolve("distribution/target/" + NAME + ".zip");
    Path place = Files.createDirectory(folder.resolve("my tools 100%"));
    Execution.of(Execution.command(place, Prerequisites.tool("unzip"), "-q", archive)).assertDone();
    home = place.resolve(NAME);
  }

  @Test
  void itDrivesTheCommuteWithNoCheckoutMavenOrCompiler(@TempDir Path work) throws Exception {
    Machine machine = Machine.in(work);

    Execution result = Execution.of(machine.command(work, home.resolve("ecodrive"), "run"));

    assertThat(result.assertDone().out()).contains("less than cruise. Every trip was on time.");
    assertThat(result.err()).isEmpty();
    assertThat(work.resolve("ecodrive-out/trip-008.csv")).isNotEmptyFile();
    assertThat(work.resolve("ecodrive-out/report.html")).isNotEmptyFile();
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
