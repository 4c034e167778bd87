package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.runtime.packaging.ModelDescription;
import ecodrive.internal.runtime.packaging.ModelicaBlock;
import ecodrive.internal.runtime.packaging.SystemStructure;
import ecodrive.internal.runtime.packaging.VariableTables;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the committed files to the models' declarations, and writes them when asked to. */
class GeneratedFilesTest {
  private static final String REGENERATE =
      "mvn -q -pl verification/host-tests -am test -Pregenerate";

  private final List<Variables> models =
      List.of(new ControllerModel().variables(), new PlantModel().variables());

  @Test
  void theModelDescriptionsAreCurrent() throws IOException {
    for (Variables model : models) {
      String xml =
          ModelDescription.of(
              model,
              System.getProperty("fmu.version"),
              Double.parseDouble(System.getProperty("fmu.stopTime")),
              Double.parseDouble(System.getProperty("fmu.stepSize")));
      assertCurrent("modelDescription/" + model.modelName() + ".xml", xml);
    }
  }

  @Test
  void theSystemStructureIsCurrent() throws IOException {
    assertCurrent(
        "modelDescription/SystemStructure.ssd",
        SystemStructure.of(
            models.get(0),
            models.get(1),
            Double.parseDouble(System.getProperty("fmu.stopTime")),
            Double.parseDouble(System.getProperty("fmu.stepSize"))));
  }

  @Test
  void theModelicaBlockIsCurrent() throws IOException {
    assertCurrent("modelica/EcoDrive/Controller.mo", ModelicaBlock.of(models.get(0)));
  }

  @Test
  void theVariableReferenceIsCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # FMU variables

            Units are SI, except fuel, which is in grams. Parameters can be set until initialisation
            ends, and one outside its range is an error. An input that is NaN is an error, and an
            infinite one counts as the end of its range. [Hosts](hosts.md) says how the FMUs run.

            This page and `modelDescription/*.xml` are generated from the Java declarations by
            `%s`.
            """
                .formatted(REGENERATE));
    models.forEach(model -> page.append('\n').append(VariableTables.markdown(model)));
    assertCurrent("docs/variables.md", page.toString());
  }

  private static void assertCurrent(String name, String expected) throws IOException {
    Path file = Prerequisites.projectRoot().resolve(name);
    if (Boolean.getBoolean("ecodrive.regenerate")) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, expected);
    }
    assertThat(file)
        .as("%s is stale; run: %s", name, REGENERATE)
        .content(StandardCharsets.UTF_8)
        .isEqualTo(expected);
  }
}
