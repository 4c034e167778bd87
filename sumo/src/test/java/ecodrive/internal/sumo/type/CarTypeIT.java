package ecodrive.internal.sumo.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarTypeIT {
  private static final String TYPES =
      """
      <vType id="car" accel="2" decel="4"/>
      <vType id="diesel" emissionClass="HBEFA3/PC_D_EU6"/>
      <vType id="newer" emissionClass="PHEMlight5/PC_EU4_G"/>
      <vType id="bus" vClass="bus"/>
      <vType id="battery"> <param key="has.battery.device" value="true"/> </vType>
      <vType id="light" emissionClass="Energy/unknown">
        <param key="vehicleMass" value="1000"/> <param key="frontSurfaceArea" value="2"/>
        <param key="airDragCoefficient" value="0.3"/>
        <param key="rollDragCoefficient" value="0.01"/>
        <param key="constantPowerIntake" value="0"/> <param key="propulsionEfficiency" value="0.8"/>
        <param key="recuperationEfficiency" value="0.5"/> <param key="rotatingMass" value="0"/>
      </vType>
      """;

  private static final Map<String, CarType> READ = new HashMap<>();

  @BeforeAll
  static void survey(@TempDir Path folder) throws Exception {
    List<String> ids = List.of("car", "diesel", "newer", "bus", "battery", "light");
    String trips =
        ids.stream()
            .map(id -> "<trip id='%1$s' type='%1$s' depart='0' from='in' to='out'/>".formatted(id))
            .collect(Collectors.joining());
    Scenario scenario = TestRoad.straight(folder, "priority", 30).scenario(TYPES + trips);
    Survey.of(scenario, new Selection(ids, 0), 1)
        .commutes()
        .forEach(commute -> READ.put(commute.vehicleId(), commute.type()));
  }

  private static Vehicle vehicle(String type) {
    Map<VehicleParameter, Double> values = READ.get(type).parameters();
    return Vehicle.of(parameter -> values.getOrDefault(parameter, parameter.defaultValue()));
  }

  private static EnergyMap map(String type) {
    return READ.get(type).rates().mapFor(vehicle(type));
  }

  @Test
  void aCarHasPhemlightsBodyAndItsTypesAcceleration() {
    Vehicle car = vehicle("car");

    assertThat(car.mass()).isEqualTo(1325);
    assertThat(car.rollingCoefficient()).isCloseTo(0.0098, within(1e-4));
    assertThat(car.dragFactor()).isCloseTo(0.3955, within(1e-3));
    assertThat((car.maxForce() - car.roadLoad(0)) / car.mass()).isCloseTo(2, within(1e-3));
    assertThat((car.minForce() - car.roadLoad(0)) / car.mass()).isCloseTo(-9, within(1e-3));
    assertThat(READ.get("diesel").emissionClass()).isEqualTo("PHEMlight/PC_D_EU4");
    assertThat(vehicle("newer").mass()).isCloseTo(1412.2, within(0.1));
  }

  @Test
  void itsMapIdlesCutsOffAndEndsAtItsRatedPower() {
    EnergyMap map = map("car");

    assertThat(map.rate(0, 0)).isCloseTo(0.216, within(0.005));
    assertThat(map.rate(14, 0)).isBetween(0.4, 0.55);
    assertThat(map.rate(14, -1000)).isZero();
    assertThat(30 * map.maxForce(30)).isBetween(50e3, 72e3);
  }

  @Test
  void aBusIsNotTakenForACar() {
    assertThat(vehicle("bus").mass()).isEqualTo(12_000);
    assertThat(map("bus").rate(14, 2000)).isGreaterThan(2 * map("car").rate(14, 500));
  }

  @Test
  void anElectricTypeHasTheBodyAndTheEfficienciesOfItsParameters() {
    assertThat(READ.get("battery").electric()).isTrue();
    assertThat(vehicle("light").mass()).isEqualTo(1000);
    assertThat(map("light").rate(10, 1000)).isCloseTo(10_000 / 0.8, within(300.0));
    assertThat(map("light").rate(10, -1000)).isCloseTo(-10_000 * 0.5, within(150.0));
  }
}
