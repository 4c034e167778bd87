package ecodrive.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plant with an energy map or a power limit, and with no drag or rolling resistance. */
class PowertrainTest {
  private static final double MASS = 1325;

  /** Idles at 0.2 g/s, cuts off below -200 N, and at 40 m/s gives only 1000 N. */
  private static final String ENGINE =
      """
      speed_mps,wheel_force_n,fuel_rate_gps
      0,-200,0.2
      0,0,0.2
      0,3000,0.8
      5,-200,0
      5,0,0.2
      5,3000,2
      40,-200,0
      40,0,0.2
      40,1000,4
      """;

  /** Takes 1.25 J for each one at the wheels, and gets half back down to -1000 N. */
  private static final String MOTOR =
      """
      speed_mps,wheel_force_n,battery_power_w
      0,-1000,0
      0,0,0
      0,3000,0
      40,-1000,-20000
      40,0,0
      40,3000,150000
      """;

  @TempDir Path folder;

  private Plant plant(String map) throws IOException {
    Path road =
        Files.writeString(folder.resolve("road.csv"), "distance_m,elevation_m\n0,0\n1000,0\n");
    Plant plant =
        new Plant().on(road).set("vehicle.dragCoefficient", 0).set("vehicle.rollingCoefficient", 0);
    return map.isEmpty() ? plant : plant.with(Files.writeString(folder.resolve("map.csv"), map));
  }

  private static double kineticEnergy(Plant plant) {
    return MASS / 2 * Math.pow(plant.get("speed"), 2);
  }

  @Test
  void anEngineIdlesWhileItStandsOrRollsAndBurnsNothingWhileItIsDragged() throws IOException {
    Plant plant = plant(ENGINE).start().set("brakeForce", -3000).drive(100, 50);
    assertThat(plant.get("fuelUsed")).isCloseTo(20, within(1e-9));
    plant.set("brakeForce", 0).set("tractionForce", 2000).drive(12, 1);
    assertThat(plant.set("tractionForce", 0).drive(15, 1).get("fuelRate"))
        .isCloseTo(0.2, within(1e-9));
    assertThat(plant.set("brakeForce", -400).drive(2, 1).get("fuelRate")).isZero();
    assertThat(plant.get("batteryPower")).isZero();
    assertThat(plant.get("batteryEnergy")).isZero();
  }

  @Test
  void standingIsReadAtTheLaggingForceWhateverTheStep() throws IOException {
    Plant plant = plant(ENGINE).set("vehicle.rollingCoefficient", 0.2).start();
    plant.set("tractionForce", 2000).drive(20, 20);
    assertThat(plant.get("position")).isZero();
    assertThat(plant.get("fuelUsed")).isCloseTo(0.2 * 20 + 0.4 * (20 - 0.5), within(1e-6));
  }

  @Test
  void aBatteryPaysForTheWorkAndGetsBackWhatTheMotorCanBrake() throws IOException {
    Plant plant = plant(MOTOR).start().set("tractionForce", 2000).drive(10, 0.5);
    plant.set("tractionForce", 0).drive(15, 0.5);
    double kinetic = kineticEnergy(plant);
    assertThat(plant.get("batteryEnergy")).isCloseTo(1.25 * kinetic, withinPercentage(1e-3));
    byte[] rolling = plant.instance.getState();

    assertThat(plant.set("brakeForce", -1000).drive(5, 0.5).get("batteryPower")).isNegative();
    assertThat(plant.drive(40, 0.5).get("batteryEnergy"))
        .isCloseTo(0.75 * kinetic, withinPercentage(1e-3));

    Plant harsh = new Plant();
    harsh.instance.setState(rolling);
    harsh.set("brakeForce", -4000).drive(40, 0.5);
    assertThat(harsh.get("batteryEnergy")).isBetween(1.05 * kinetic, 1.125 * kinetic);
    assertThat(harsh.get("fuelUsed")).isZero();
  }

  @Test
  void atThePowerLimitTheKineticEnergyGrowsByThatPowerAndNoMoreFuelIsBurnt() throws IOException {
    Plant plant = plant("").set("limits.maxPower", 20_000).start();
    plant.set("tractionForce", 3000).drive(10, 0.5);
    double before = kineticEnergy(plant);
    plant.drive(20, 20);

    double speed = plant.get("speed");
    assertThat(kineticEnergy(plant) - before).isCloseTo(20 * 20_000, withinPercentage(1e-4));
    assertThat(plant.get("wheelForce") * speed).isCloseTo(20_000, withinPercentage(1e-9));
    double perForce = 4.19e-4 + 5.52e-5 * speed + 1.79e-7 * speed * speed;
    assertThat(plant.get("fuelRate"))
        .isCloseTo(0.0146 * speed + 20_000 / speed * perForce, within(1e-9));
  }

  @Test
  void theForceEndsAtTheEdgeOfTheMap() throws IOException {
    Plant plant = plant(ENGINE).start().set("tractionForce", 3000).drive(15, 0.5);
    double edge = 3000 - 2000 * (plant.get("speed") - 5) / 35;
    assertThat(plant.get("wheelForce")).isCloseTo(edge, within(1e-6)).isLessThan(2200);
  }

  @Test
  void aStateIsRefusedOnceItsMapHasChanged() throws IOException {
    byte[] state = plant(ENGINE).start().instance.getState();
    plant(ENGINE.replace("40,1000", "40,1100"));
    assertThatThrownBy(() -> new Plant().instance.setState(state))
        .hasMessageContaining("map.csv' has changed");
  }
}
