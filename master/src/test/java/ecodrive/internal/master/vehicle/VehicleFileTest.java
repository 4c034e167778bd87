package ecodrive.internal.master.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VehicleFileTest {
  @TempDir Path folder;

  @Test
  void aFileNamesItsDrivelineRelativeToItselfAndOverridesItsBody() throws IOException {
    Path driveline = describedWithBody();
    String text = "vehicle.mass=1900\ndriveline.file=engine\\vehicle.toml\ndriveline.gears=6\n";

    assertThat(VehicleFile.read(Files.writeString(folder.resolve("car.vehicle"), text)))
        .containsOnly(
            entry("vehicle.mass", "1900"),
            entry("vehicle.forceTimeConstant", "0.2"),
            entry("driveline.file", driveline.toString()),
            entry("driveline.gears", "6"));
  }

  @Test
  void aDrivelinesDescriptionOrItsFolderIsAVehicleToo() throws IOException {
    Path driveline = describedWithBody();

    for (Path path : List.of(driveline, folder.resolve("engine"))) {
      assertThat(VehicleFile.isConverted(path)).isFalse();
      assertThat(VehicleFile.read(path))
          .contains(entry("vehicle.mass", "1530"), entry("driveline.file", path.toString()));
    }
  }

  @Test
  void aDrivelineThatIsSetGivesBothModelsTheBodyThatTheyLack() throws IOException {
    Models models = new Models(true);

    Settings settings =
        Settings.of(models.openController(), models.openPlant())
            .withAssignment("controller:vehicle.mass=1700")
            .withAssignment("driveline.file=" + describedWithBody());

    assertThat(settings.controller().values())
        .containsOnly(entry("vehicle.mass", "1700"), entry("vehicle.forceTimeConstant", "0.2"));
    assertThat(settings.plant().values()).containsEntry("vehicle.mass", "1530");
  }

  @Test
  void aFileAsPeopleSaveItGivesCanonicalNamesAndNumbers() throws IOException {
    String text = "# Van\r\n\r\n VEHICLE.MASS = 2800 # kg\r\nvehicle.dragCoefficient=\"0,36\"\r\n";
    Path file = Files.writeString(folder.resolve("van"), text, StandardCharsets.UTF_16);
    assertThat(VehicleFile.read(file))
        .isEqualTo(Map.of("vehicle.mass", "2800", "vehicle.dragCoefficient", "0.36"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass=1700|\"mass\" is not a vehicle parameter; those are vehicle.mass,",
        "vehicle.mass 1700|is not NAME=VALUE",
        "vehicle.mass=-5|must be between 10 and 1000000",
        "vehicle.mass=1,700|write 1700 or 1.700",
        "vehicle.mass=1.7 t|write a number alone, in kg",
        "vehicle.mass=NaN|write a number alone",
        "fuel.b0=0.5|fuel.b0 is set to both 0.01 and 0.5"
      })
  void aBadLineIsNamedWithItsFix(String line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), "fuel.b0=0.01\n" + line);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VehicleFile.read(file))
        .withMessageStartingWith(file + ": line 2: ")
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"car", "van", "truck", "petrol", "electric"})
  void bothWrittenFormsReadBackTheSame(String name) {
    Map<String, String> settings = VehicleFile.read(example(name));
    VehicleFile.write(folder.resolve("copy"), List.of("two\nvehicle.mass=11"), settings);
    ParameterSet.write(folder.resolve("copy.ssv"), settings);
    assertThat(settings).hasSizeGreaterThan(8);
    for (String copy : List.of("copy", "copy.ssv")) {
      Map<String, String> read = new HashMap<>(VehicleFile.read(folder.resolve(copy)));
      read.computeIfPresent("powertrain.file", (key, map) -> Path.of(map).normalize().toString());
      assertThat(read).isEqualTo(settings);
    }
  }

  @Test
  void aMapIsNamedRelativeToTheVehicleFile() throws IOException {
    Path map = Files.createDirectory(folder.resolve("maps")).resolve("no #1.csv");
    Path file =
        Files.writeString(folder.resolve("car"), "powertrain.file=\"maps\\no #1.csv\" # ours");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VehicleFile.read(file))
        .withMessage(file + ": its powertrain.file names " + map + ": no such file");
    Files.createFile(map);
    assertThat(VehicleFile.read(file)).isEqualTo(Map.of("powertrain.file", map.toString()));
  }

  @Test
  void theExampleMapsIdleCutOffAndRegenerate() {
    EnergyMap petrol = vehicle("petrol").energyMap().orElseThrow();
    assertThat(petrol.rate(0, -500)).isPositive();
    assertThat(petrol.rate(15, 0)).isPositive();
    assertThat(petrol.rate(15, -500)).isZero();
    assertThat(vehicle("electric").energyMap().orElseThrow().rate(15, -1000))
        .isBetween(-15e3, -1e4);
  }

  @Test
  void aParameterSetMayNameTheComponent() throws IOException {
    assertThat(VehicleFile.read(parameterSet("plant.vehicle.mass", "kg")))
        .isEqualTo(Map.of("vehicle.mass", "40"));
  }

  @Test
  void aParameterSetInOtherUnitsIsRefused() throws IOException {
    Path file = parameterSet("vehicle.mass", "t");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VehicleFile.read(file))
        .withMessage(file + ": line 2: vehicle.mass is in \"t\"; give it in kg");
  }

  @Test
  void aDamagedFileGivesSettingsOrOneLineThatNamesIt() throws IOException {
    Path file = folder.resolve("damaged");
    ParameterSet.write(file, VehicleFile.read(example("van")));
    Random random = new Random(9);
    for (String sample : List.of(Files.readString(file), Files.readString(example("van")))) {
      for (int round = 0; round < 200; round++) {
        Files.write(file, Mutations.ofText(sample, random));
        try {
          assertThat(VehicleFile.read(file).values())
              .allMatch(v -> Double.isFinite(Double.parseDouble(v)));
        } catch (IllegalArgumentException e) {
          assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1);
        }
      }
    }
  }

  @Test
  void theExampleCarIsTheDefaultCar() {
    for (VehicleParameter parameter : VehicleParameter.values()) {
      assertThat(parameter.of(vehicle("car"))).isEqualTo(parameter.defaultValue());
    }
  }

  @Test
  void theExampleTruckMovesOffOnTwelvePercentAndHasATrucksPower() {
    Vehicle truck = vehicle("truck");
    double load = truck.roadLoad(0.12);
    assertThat(truck.maxForce()).isGreaterThan(load);
    assertThat(Powertrain.of(truck).maxForce(20) * 20).isBetween(280e3, 320e3);
  }

  private Path parameterSet(String name, String unit) throws IOException {
    String text =
        """
        <ParameterSet version="1.0" name="x"><Parameters>
        <Parameter name="%s"><Real value="40" unit="%s"/></Parameter>
        </Parameters></ParameterSet>
        """;
    return Files.writeString(folder.resolve("set.ssv"), text.formatted(name, unit));
  }

  private Path describedWithBody() throws IOException {
    Path tables = example("geared-car").resolveSibling("geared-car");
    Path own = Files.createDirectory(folder.resolve("engine"));
    for (String name : List.of("vehicle.toml", "fuel.csv", "limits.csv")) {
      Files.copy(tables.resolve(name), own.resolve(name));
    }
    String body = "mass = 1500\ntorque_lag = 0.2\n";
    return Files.writeString(own.resolve("vehicle.toml"), body, StandardOpenOption.APPEND);
  }

  private static Vehicle vehicle(String name) {
    VehicleSettings settings = new VehicleSettings();
    VehicleFile.read(example(name)).forEach(settings::set);
    return settings.vehicle();
  }

  private static Path example(String name) {
    return Prerequisites.projectRoot().resolve("examples/vehicles/" + name + ".vehicle");
  }
}
