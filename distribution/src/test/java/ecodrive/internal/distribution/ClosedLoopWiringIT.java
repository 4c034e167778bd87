package ecodrive.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The SSP package and the host examples, against the model descriptions inside the package. */
class ClosedLoopWiringIT {
  private static final Path ROOT = Prerequisites.projectRoot();

  /** Each component's variables, by name. */
  private static final Map<String, Map<String, Element>> VARIABLES = new HashMap<>();

  private static Element system;

  @BeforeAll
  static void openThePackage() throws Exception {
    byte[] ssp = Files.readAllBytes(ROOT.resolve("distribution/target/EcoDrive.ssp"));
    system = parse(entry(ssp, "SystemStructure.ssd"));
    for (Element component : all(system, "Component")) {
      byte[] fmu = entry(ssp, component.getAttribute("source"));
      Map<String, Element> variables = new HashMap<>();
      for (Element variable : all(parse(entry(fmu, "modelDescription.xml")), "ScalarVariable")) {
        variables.put(variable.getAttribute("name"), variable);
      }
      VARIABLES.put(component.getAttribute("name"), variables);
    }
  }

  @Test
  void eachConnectorIsAVariableOfItsFmuWithTheSameKindTypeAndUnit() {
    List<String> units = all(system, "Unit").stream().map(u -> u.getAttribute("name")).toList();
    assertThat(system.getAttribute("version")).isEqualTo("1.0");
    assertThat(VARIABLES).containsOnlyKeys("controller", "plant");
    for (Element component : all(system, "Component")) {
      for (Element connector : all(component, "Connector")) {
        Element variable =
            VARIABLES.get(component.getAttribute("name")).get(connector.getAttribute("name"));
        Element declared = all(variable, "*").get(0);
        Element type = all(connector, "*").get(0);
        assertThat(connector.getAttribute("kind")).isEqualTo(variable.getAttribute("causality"));
        assertThat(type.getLocalName()).isEqualTo(declared.getLocalName());
        assertThat(type.getAttribute("unit")).isEqualTo(declared.getAttribute("unit"));
        if (type.hasAttribute("unit")) {
          assertThat(units).contains(type.getAttribute("unit"));
        }
      }
    }
  }

  @Test
  void everyInputOfTheControllerCanBeWired() {
    assertThat(all(all(system, "Component").get(0), "Connector"))
        .map(connector -> connector.getAttribute("name"))
        .contains("leadGap")
        .containsAll(inputs("controller"));
  }

  @Test
  void theDefaultExperimentHasTheAnnotationThatOmSimulatorWants() {
    assertThat(all(all(system, "DefaultExperiment").get(0), "Annotation"))
        .map(annotation -> annotation.getAttribute("type"))
        .containsExactly("org.openmodelica");
  }

  @Test
  void theConnectionsAreExactlyThoseOfEqualNames() {
    List<String> expected = new ArrayList<>();
    shared("plant", "controller").forEach(n -> expected.add("plant." + n + " controller." + n));
    shared("controller", "plant").forEach(n -> expected.add("controller." + n + " plant." + n));

    assertThat(all(system, "Connection"))
        .map(connection -> end(connection, "start") + " " + end(connection, "end"))
        .hasSize(11)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fmpy/commute.py", "omsimulator/commute.lua", "omsimulator/drive_commute.py"})
  void eachHostExampleNamesEverySignalOfTheLoop(String example) {
    assertThat(ROOT.resolve("examples/" + example))
        .content()
        .contains(shared("plant", "controller"))
        .contains(shared("controller", "plant"));
  }

  @Test
  void theSimulinkExampleFindsTheInputsInTheirOrder() throws IOException {
    String script = Files.readString(ROOT.resolve("examples/simulink/commute.m"));
    String pattern =
        script.replaceFirst("(?s).*pattern = \\['(.*?)' causality '(.*?)'];.*", "$1input$2");
    String description = Files.readString(ROOT.resolve("modelDescription/EcoDriveController.xml"));

    assertThat(Pattern.compile(pattern).matcher(description).results().map(match -> match.group(1)))
        .containsExactlyElementsOf(inputs("controller"));
  }

  private static List<String> inputs(String component) {
    Element any = VARIABLES.get(component).values().iterator().next();
    return all((Element) any.getParentNode(), "ScalarVariable").stream()
        .filter(variable -> variable.getAttribute("causality").equals("input"))
        .map(variable -> variable.getAttribute("name"))
        .toList();
  }

  private static List<String> shared(String from, String to) {
    return inputs(to).stream().filter(VARIABLES.get(from)::containsKey).toList();
  }

  private static String end(Element connection, String which) {
    return connection.getAttribute(which + "Element")
        + "."
        + connection.getAttribute(which + "Connector");
  }

  private static List<Element> all(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }

  private static byte[] entry(byte[] archive, String name) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return zip.readAllBytes();
        }
      }
    }
    throw new AssertionError("the archive has no " + name);
  }
}
