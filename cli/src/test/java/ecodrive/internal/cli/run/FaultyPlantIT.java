package ecodrive.internal.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.master.fmi.Platform;
import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultyPlantIT {
  private static final String DESCRIPTION =
      """
      <fmiModelDescription fmiVersion="2.0" guid="%s">
        <CoSimulation modelIdentifier="Faulty"/>
        <LogCategories><Category name="logAll"/><Category name="logStatusError"/></LogCategories>
        <ModelVariables>
          <ScalarVariable name="fault" valueReference="0" causality="parameter"><String/>
          </ScalarVariable>
          <ScalarVariable name="force" valueReference="0" causality="input"><Real/></ScalarVariable>
          <ScalarVariable name="speed" valueReference="1" causality="output"><Real/>
          </ScalarVariable>
        </ModelVariables>
      </fmiModelDescription>
      """;

  private static byte[] binary;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path build) throws Exception {
    boolean linux = Platform.current().filter(p -> p.folder().equals("linux64")).isPresent();
    Prerequisites.require(linux, "Linux on x86-64");
    Path source = Path.of(FaultyPlantIT.class.getResource("faulty.c").toURI());
    Path compiler = Prerequisites.tool("cc", "gcc");
    Execution.of(
            Execution.command(
                build, compiler, "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", source))
        .assertDone();
    binary = Files.readAllBytes(build.resolve("a.out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          initialise | fmi2ExitInitializationMode gave fmi2Error: the engine map is missing
          discard    | fmi2DoStep gave fmi2Discard: the solver gave up, in the step from 2 s
          warn       | fmi2DoStep gave fmi2Error: speed is out of range, in the step from 2 s
          end        | ended the simulation itself (fmi2Terminated) before the trip was over
          nan        | its output "speed" is NaN at 2 s
          crash      | crashed or ended its process (status 134), in the step from 2 s
          """)
  void aFaultIsOneLineThatNamesTheFmu(String fault, String cause) throws IOException {
    run("{licensed}", binary, "--set=fault=" + fault).assertRefused("Faulty.fmu: " + cause);
  }

  @Test
  void aPlantThatHangsIsTimedOut() throws IOException {
    run("{licensed}", binary, "--set=fault=hang", "--plant-timeout=2")
        .assertRefused("Faulty.fmu: did not answer within 2 s", "raise --plant-timeout");
  }

  @Test
  void aTextThatFmi4jWouldGarbleIsRefused() throws IOException {
    run("{licensed}", binary, "--set=fault=" + Character.toString(0x1F697)).assertRefused("emoji");
  }

  @Test
  void aFailedInstantiateGivesTheFmusOwnReason() throws IOException {
    run("{other}", binary).assertRefused("fmi2Instantiate failed: no licence was found");
  }

  @Test
  void aBinaryThatDoesNotLoadGivesTheSystemsReason() throws IOException {
    run("{licensed}", new byte[4096]).assertRefused("binary does not load", "invalid ELF header");
  }

  @Test
  void aBinaryThatLacksAFunctionIsToldFromOneThatCrashes() throws IOException {
    String renamed =
        new String(binary, StandardCharsets.ISO_8859_1)
            .replace("fmi2Instantiate", "fmi2instantiate");

    run("{licensed}", renamed.getBytes(StandardCharsets.ISO_8859_1))
        .assertRefused("Faulty.fmu: its binary does not export fmi2Instantiate");
  }

  @Test
  void anFmuThatPrintsAndAllowsOneInstanceAProcessDrivesTwice() throws IOException {
    Cli result = run("{licensed}", binary, "--set=fault=chatter", "--deadline=40,50");

    assertThat(Fixtures.column(folder.resolve("out/trips.csv"), "distance_m"))
        .containsExactly(0, 0);
    assertThat(result.out())
        .contains("drives a road of its own", "No saving can be given: trip 1 never moved")
        .doesNotContain("step at");
    assertThat(result.err()).containsOnlyOnce("Faulty.fmu: the oil is cold");
  }

  private Cli run(String guid, byte[] library, String... options) throws IOException {
    Path fmu =
        Fixtures.zip(
            folder.resolve("Faulty.fmu"),
            Map.of(
                "modelDescription.xml",
                DESCRIPTION.formatted(guid),
                "binaries/linux64/Faulty.so",
                library));
    Stream<Object> start =
        Stream.of(
            "run",
            "--direct",
            "--set=route.length=200",
            "--plant=" + fmu,
            "--out=" + folder.resolve("out"));
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }
}
