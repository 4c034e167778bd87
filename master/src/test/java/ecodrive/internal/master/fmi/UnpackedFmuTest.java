package ecodrive.internal.master.fmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnpackedFmuTest {
  private static final Platform LINUX = new Platform("linux64", ".so");
  private static final String XML = "modelDescription.xml";
  private static final String BINARY = "binaries/linux64/Car.so";
  private static final String DESCRIPTION =
      """
      <fmiModelDescription fmiVersion="2.0" guid="{1}">
        <CoSimulation modelIdentifier="Car"/>
        <TypeDefinitions><SimpleType name="Speed"><Real unit="km/h"/></SimpleType></TypeDefinitions>
        <ModelVariables>
          <ScalarVariable name="v" valueReference="4294967295" causality="output">
            <Real declaredType="Speed"/>
          </ScalarVariable>
          <ScalarVariable name="gear" valueReference="0" causality="parameter">
            <Enumeration declaredType="Gear" start="2"/>
          </ScalarVariable>
        </ModelVariables>
      </fmiModelDescription>
      """;

  @TempDir Path folder;

  @Test
  void anFmuZippedWithBackslashesGivesItsBinaryAndVariables() throws IOException {
    UnpackedFmu fmu = unpack(zip(Map.of(XML, DESCRIPTION, "binaries\\linux64\\Car.so", "code")));

    assertThat(fmu.library()).hasContent("code");
    assertThat(fmu.description().references()).containsEntry("v", 0xFFFF_FFFFL);
    assertThat(fmu.description().ports().values())
        .containsExactly(
            new Port("v", Port.Role.OUTPUT, Port.Type.REAL, "", "km/h"),
            new Port("gear", Port.Role.PARAMETER, Port.Type.INTEGER, "2", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "2.0"                  | "1.0"          | FMI version "1.0"; export it as FMI 2.0
          "2.0"                  | "3.0"          | FMI version "3.0"; export it as FMI 2.0
          CoSimulation           | ModelExchange  | no co-simulation, at most model exchange
          "Car"                  | "../Car"       | is not a name
          fmiModelDescription    | html           | is not an FMI model description
          </ModelVariables>      | </Oops>        | line 11: the XML is malformed
          valueReference="0"     | x="0"          | "gear" has no valueReference
          """)
  void aDescriptionOfAnotherKindIsRefused(String from, String to, String cause) throws IOException {
    assertRefused(zip(Map.of(XML, DESCRIPTION.replace(from, to), BINARY, "code")), cause);
  }

  @Test
  void whatIsNotAnFmuIsRefused() throws IOException {
    assertRefused(folder.resolve("Car.fmu"), "no such file");
    assertRefused(Files.writeString(folder.resolve("Car.fmu"), "text"), "not a zip archive");
    assertRefused(zip(Map.of("Car/" + XML, DESCRIPTION)), "no modelDescription.xml at its top");
  }

  @Test
  void aMissingBinaryIsNamedWithThePlatformsThatThereAre() throws IOException {
    assertRefused(
        zip(Map.of(XML, DESCRIPTION, "binaries/win64/Car.dll", "code")),
        "has no " + BINARY + " for this platform; it has binaries for win64");
    assertRefused(
        zip(Map.of(XML, DESCRIPTION, "sources/car.c", "code")),
        "no binaries at all; it has C sources, so unzip it, compile sources/");
  }

  @Test
  void noEntryIsWrittenOutsideTheFolder() throws IOException {
    Path outside = folder.resolve("escaped");
    for (String name : new String[] {"../escaped", "a\\..\\..\\escaped", outside.toString()}) {
      assertRefused(zip(Map.of(XML, DESCRIPTION, BINARY, "code", name, "x")), "outside the FMU's");
      assertThat(outside).doesNotExist();
    }
  }

  @Test
  void fmi4jRunsOnLinuxAndWindowsOnX86Only() {
    assertThat(Platform.of("Linux", "amd64")).contains(LINUX);
    assertThat(Platform.of("Windows 11", "amd64")).contains(new Platform("win64", ".dll"));
    assertThat(Platform.of("Linux", "aarch64")).isEmpty();
    assertThat(Platform.of("Mac OS X", "x86_64")).isEmpty();
  }

  private Path zip(Map<String, String> entries) throws IOException {
    return Fixtures.zip(folder.resolve("Car.fmu"), entries);
  }

  private UnpackedFmu unpack(Path fmu) {
    return UnpackedFmu.unpack(fmu, LINUX, folder.resolve("unpacked"));
  }

  private void assertRefused(Path fmu, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> unpack(fmu))
        .withMessageStartingWith(fmu + ": ")
        .withMessageContaining(cause);
  }
}
