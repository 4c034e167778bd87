package ecodrive.internal.master.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Our own plant plays the user's, with some outputs hidden, so that the truth is known. */
class MappedPlantTest {
  private static final Map<String, String> SLUGGISH =
      Map.of("vehicle.forceTimeConstant", "8", "fuel.b0", "0.03");

  private final Component plant = new Models(true).openPlant();

  @Test
  void missingOutputsAreEstimatedWithTheGivenVehicleAndSaidToBe() {
    Component mapped =
        mapped(
            List.of(
                "position",
                "wheelForce",
                "fuelUsed",
                "fuelRate",
                "batteryPower",
                "batteryEnergy",
                "grade"));

    Slave estimate = driven(mapped.start(SLUGGISH));
    Slave truth = driven(plant.start(SLUGGISH));

    for (String name : List.of("position", "wheelForce", "fuelUsed")) {
      assertThat(estimate.get(name)).as(name).isCloseTo(truth.get(name), withinPercentage(0.1));
    }
    assertThat(estimate.has("fuelRate")).as("an estimate is no meter").isFalse();
    assertThat(estimate.has("wheelForce")).as("nor is it a measured force").isFalse();
    assertThat(estimate.get("grade")).isNaN();
    assertThat(String.join(" ", mapped.notes()))
        .contains("no position", "no wheelForce", "no fuel");
  }

  @Test
  void aFuelRateIsIntegrated() {
    Slave estimate = driven(mapped(List.of("fuelUsed")).start(Map.of()));
    Slave truth = driven(plant.start(Map.of()));

    assertThat(estimate.get("fuelUsed")).isCloseTo(truth.get("fuelUsed"), withinPercentage(2));
  }

  @Test
  void aTotalAloneGivesTheRateOfTheLastStep() {
    Slave estimate = driven(mapped(List.of("fuelRate")).start(Map.of()));
    Slave truth = driven(plant.start(Map.of()));

    assertThat(estimate.has("fuelRate")).isTrue();
    assertThat(estimate.get("fuelRate")).isCloseTo(truth.get("fuelRate"), withinPercentage(2));
  }

  @Test
  void aBatteryIsReadInThePlantsUnitOrElseEstimatedFromTheMap() {
    Path map = Prerequisites.projectRoot().resolve("examples/vehicles/electric.csv");
    Map<String, String> electric = Map.of("powertrain.file", map.toString());
    List<String> meters = List.of("fuelUsed", "fuelRate", "batteryEnergy", "batteryPower");
    Slave truth = driven(plant.start(electric));
    Slave halved =
        driven(mapped(meters.subList(0, 2), "batteryPower = batteryPower / 2").start(electric));
    Slave estimate = driven(mapped(meters).start(electric));

    double energy = truth.get("batteryEnergy");
    assertThat(halved.get("batteryPower")).isEqualTo(truth.get("batteryPower") / 2);
    assertThat(halved.get("batteryEnergy")).isCloseTo(energy / 2, withinPercentage(2));
    assertThat(estimate.get("batteryEnergy")).isCloseTo(energy, withinPercentage(0.5));
    assertThat(List.of(halved.get("fuelUsed"), estimate.get("fuelUsed"))).containsOnly(0.0);
  }

  @Test
  void aMappedParameterArrivesInThePlantsUnit() {
    Component mapped = mapped(List.of(), "vehicle.mass = vehicle.mass / 2");

    Slave doubled = driven(mapped.start(Map.of("vehicle.mass", "700")));

    assertThat(doubled.get("speed"))
        .isEqualTo(driven(plant.start(Map.of("vehicle.mass", "1400"))).get("speed"));
  }

  @Test
  void thePlantsOwnDefaultsAreKnownInOurUnitsUnlessNoVehicleHasThem() {
    Component mapped =
        mapped(
            List.of(),
            "vehicle.mass = vehicle.mass * 2",
            "vehicle.frontalArea = -vehicle.frontalArea");
    Settings settings = Settings.of(new Models(true).openController(), mapped);

    Vehicle body = settings.plant().bodyOr(settings.controller());

    assertThat(body.mass()).isEqualTo(2 * Vehicle.CAR.mass());
    assertThat(body.frontalArea()).isEqualTo(Vehicle.CAR.frontalArea());
    assertThat(settings.withStartOfPlant().controller().number("trip.startSpeed")).isZero();
  }

  @Test
  void aPlantMayStartWhereItsParameterPutsIt() {
    Map<String, String> along = Map.of("trip.startPosition", "1200");

    assertThat(mapped(List.of()).start(along).get("position")).isEqualTo(1200);
    assertThat(mapped(List.of("position")).start(along).get("position")).isEqualTo(1200);
  }

  @Test
  void aPositionThatDoesNotStartAtZeroIsRefused() {
    Component mapped = mapped(List.of(), "position = position + 1200");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> mapped.start(Map.of()))
        .withMessageContainingAll("starts at 1200 m", "offset");
  }

  private Component mapped(List<String> hidden, String... lines) {
    Map<String, Port> ports = new LinkedHashMap<>(plant.ports());
    hidden.forEach(ports::remove);
    Mapping mapping = new Mapping(ports, Signal.all(new Models(true).openController().ports()));
    List.of(lines).forEach(mapping::addOption);
    return new MappedPlant(plant, mapping.wiring());
  }

  private static Slave driven(Slave slave) {
    for (int step = 0; step < 60; step++) {
      slave.set("tractionForce", 2000);
      slave.set("brakeForce", 0);
      slave.step(step * 0.5, 0.5);
    }
    return slave;
  }
}
