package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

/** What is in each FMU: its model description, its documentation and its binaries. */
class ArchiveIT {
  private static final String DESCRIPTION = "modelDescription.xml";
  private static final int CO_SIMULATION_FUNCTIONS = 34;

  /** A guest does not end, print, start or signal anything, and has no libm's rounding. */
  private static final String FORBIDDEN_FUNCTIONS =
      "abort|_?exit|.*printf|f?puts|fwrite|fork|exec.*|pthread_create|sig.*|setlocale|s?rand"
          + "|chdir|setenv|sin|cos|tan|exp|log|pow";

  /** Each XPath finds what the standard or a known host does not allow. */
  private static final List<String> FAULTS =
      List.of(
          "//ScalarVariable[not(@variability) or @variability='constant' or @description='']",
          "//ScalarVariable[not(Real) and @variability='continuous']",
          "//ScalarVariable[@causality='input' and (@initial or not(*/@start))]",
          "//ScalarVariable[@causality='parameter' and not(*/@start)]",
          "//ScalarVariable[@causality='output' and (*/@start or @initial!='calculated')]",
          "//ScalarVariable[@valueReference=following-sibling::*/@valueReference]",
          "//Real[not(@unit=//Unit/@name)] | //Real[not(@min)] | //Real[not(@max)]",
          "/*[@variableNamingConvention='structured'][.//@name='trip'][.//@name='trip.deadline']",
          "//Outputs/Unknown[not(@dependencies='')]",
          "//Unknown[@index >= following-sibling::*/@index]",
          "//ScalarVariable[(@causality='output') != (position()=//Outputs/*/@index)]",
          "//ScalarVariable[(@initial='calculated') != (position()=//InitialUnknowns/*/@index)]");

  @ParameterizedTest
  @EnumSource
  void theModelDescriptionIsTheCommittedOne(PackagedFmu fmu) throws IOException {
    Path unpacked = fmu.unpack();
    Path committed =
        Prerequisites.projectRoot().resolve("modelDescription/" + fmu.identifier() + ".xml");
    assertThat(Files.readString(unpacked.resolve(DESCRIPTION)))
        .isEqualTo(Files.readString(committed))
        .as("PyFMI refuses an FMU that needs a tool")
        .contains("needsExecutionTool=\"false\"");
  }

  @ParameterizedTest
  @EnumSource
  void theModelDescriptionIsValidAgainstTheSchemaOfTheStandard(PackagedFmu fmu) throws Exception {
    Path schema = Prerequisites.referenceFile("fmi2-schema/fmi2ModelDescription.xsd");
    SchemaFactory.newDefaultInstance()
        .newSchema(schema.toFile())
        .newValidator()
        .validate(new StreamSource(fmu.unpack().resolve(DESCRIPTION).toFile()));
  }

  @ParameterizedTest
  @EnumSource
  void theModelDescriptionKeepsTheRulesThatNoSchemaCanState(PackagedFmu fmu) throws Exception {
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(fmu.unpack().resolve(DESCRIPTION).toFile());
    for (String fault : FAULTS) {
      String count =
          XPathFactory.newDefaultInstance().newXPath().evaluate("count(" + fault + ")", xml);
      assertThat(count).as(fault).isEqualTo("0");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theArchiveIsAPlainZipWithItsDocumentation(PackagedFmu fmu) throws IOException {
    try (ZipFile zip = new ZipFile(fmu.file().toFile())) {
      assertThat(zip.stream().toList())
          .allMatch(entry -> entry.getExtra() == null, "has no ZIP64 or link field")
          .extracting(ZipEntry::getMethod)
          .isSubsetOf(ZipEntry.STORED, ZipEntry.DEFLATED);
    }
    Path unpacked = fmu.unpack();
    assertThat(unpacked.resolve("documentation/index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<td>vehicle.mass</td>")
        .doesNotContain("${");
    assertThat(unpacked.resolve("documentation/licenses/LICENSE.txt")).content().contains("MIT");
    assertThat(unpacked.resolve("documentation/externalDependencies.txt"))
        .content()
        .contains("needs no Java", "teavm");
    assertThat(unpacked.resolve("documentation/licenses/teavm/Apache-2.0.txt")).isNotEmptyFile();
    assertThat(unpacked.resolve("resources")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void theLinuxBinaryExportsOnlyFmiAndNeedsNoGlibcAfter217(PackagedFmu fmu) {
    CCompiler.requireLinux();
    Path library = fmu.linuxLibraryIn(fmu.unpack());
    String symbols = new Command(Prerequisites.tool("nm"), "-D", "--defined-only", library).run();
    assertThat(matches(symbols, "(\\S+)\\n"))
        .hasSize(CO_SIMULATION_FUNCTIONS)
        .allMatch(name -> name.startsWith("fmi2"));
    String headers = new Command(Prerequisites.tool("objdump"), "-p", library).run();
    assertThat(matches(headers, "NEEDED +(\\S+)"))
        .containsOnly("libc.so.6", "libm.so.6", "libpthread.so.0");
    assertThat(matches(new Command(Prerequisites.tool("nm"), "-Du", library).run(), "(\\w+)@"))
        .contains("mmap")
        .noneMatch(name -> name.matches(FORBIDDEN_FUNCTIONS));
    assertThat(matches(headers, "GLIBC_(\\S+)"))
        .isNotEmpty()
        .allMatch(version -> version.matches("2\\.(\\d|1[0-7])(\\.\\d+)?"));
  }

  @ParameterizedTest
  @EnumSource
  void theWindowsBinaryExportsOnlyFmiAndImportsOnlySystemLibraries(PackagedFmu fmu) {
    Path objdump = Prerequisites.tool("x86_64-w64-mingw32-objdump");
    String headers = new Command(objdump, "-p", fmu.windowsLibraryIn(fmu.unpack())).run();
    assertThat(matches(headers, "DLL Name: (\\S+)"))
        .isNotEmpty()
        .allMatch(name -> name.matches("KERNEL32.dll|msvcrt.dll|api-ms-win-crt-.*"));
    String names = headers.substring(headers.indexOf("[Ordinal/Name Pointer] Table"));
    assertThat(matches(names.substring(0, names.indexOf("\n\n") + 1), "\\t.* (\\w+)\\n"))
        .hasSize(CO_SIMULATION_FUNCTIONS)
        .allMatch(name -> name.startsWith("fmi2"));
  }

  private static List<String> matches(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
