package ecodrive.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GearedPlantTest {
  private static final Path EXAMPLES = Prerequisites.projectRoot().resolve("examples/vehicles");
  private static final Path FLAT = EXAMPLES.resolveSibling("routes/flat.csv");
  private static final String CAR_BODY =
      """
      mass = 1370
      rolling = 0.009
      drag_area = 0.66
      torque_lag = 0.3
      max_force = 3800
      min_force = -5000
      """;

  @TempDir private Path folder;

  /** The example car's driveline, with its body in the description. */
  private Path car() throws IOException {
    for (String name : List.of("vehicle.toml", "fuel.csv", "limits.csv", "shift.csv")) {
      Files.copy(EXAMPLES.resolve("geared-car").resolve(name), folder.resolve(name));
    }
    return Files.writeString(folder.resolve("vehicle.toml"), CAR_BODY, StandardOpenOption.APPEND);
  }

  private Plant underWay(Path driveline) {
    return new Plant().on(FLAT).geared(driveline).start().set("tractionForce", 900).drive(30, 0.5);
  }

  @Test
  void withNoDrivelineTheRequestsAreIgnoredAndTheGearIsZero() {
    Plant asked =
        new Plant().on(FLAT).start().request(2, 2).set("tractionForce", 900).drive(10, 0.5);
    Plant plain = new Plant().on(FLAT).start().set("tractionForce", 900).drive(10, 0.5);

    assertThat(asked.get("position")).isPositive().isEqualTo(plain.get("position"));
    assertThat(asked.gear()).isZero();
    assertThat(asked.get("engineSpeed")).isZero();
  }

  @Test
  void itStartsInFirstAtIdleAndObeysTheRequests() throws IOException {
    Plant plant = new Plant().on(FLAT).geared(car()).start();
    assertThat(plant.gear()).isEqualTo(1);
    assertThat(plant.get("engineSpeed")).isCloseTo(700 * Math.PI / 30, withinPercentage(1e-9));
    assertThat(plant.get("fuelRate")).isBetween(0.1, 0.2);

    plant.set("tractionForce", 1500).drive(15, 0.5).request(2, 0).drive(2, 0.5);
    assertThat(plant.gear()).isEqualTo(2);
    assertThat(plant.get("engineSpeed"))
        .isCloseTo(plant.get("speed") * 2.2 * 3.6 / 0.305, withinPercentage(0.1));

    plant.request(2, 1).drive(1, 0.5);
    assertThat(plant.gear()).isZero();
    assertThat(plant.get("engineSpeed")).isPositive();
    assertThat(plant.request(2, 2).drive(1, 0.5).get("engineSpeed")).isZero();
    assertThat(plant.request(-1, -1).drive(1, 0.5).gear()).isPositive();
  }

  @Test
  void theDescriptionsBodyServesForTheParametersThatAreNotSet() throws IOException {
    Path car = car();
    Plant described = new Plant().geared(car).start();
    Plant overridden = new Plant().geared(car).set("limits.maxForce", 3000).start();

    assertThat(pull(described) / pull(overridden)).isCloseTo(3800 / 3000.0, withinPercentage(2));
  }

  private static double pull(Plant plant) {
    return plant.request(1, 0).set("tractionForce", 9000).drive(0.5, 0.5).get("wheelForce");
  }

  @Test
  void aStateFromAnyMomentRestoresBitForBit() throws IOException {
    Path car = car();
    Plant whole = underWay(car);
    // Some hosts write the parameters again, which must not replace the description's body.
    whole.set("vehicle.mass", whole.get("vehicle.mass"));
    Plant relay = whole;
    List<Integer> gears = new ArrayList<>();
    for (int step = 0; step < 130; step++) {
      byte[] state = relay.instance.getState();
      relay = new Plant();
      relay.instance.setState(state);
      double force = step < 20 ? 3000 : step < 50 ? -400 : 600;
      for (Plant plant : List.of(whole, relay)) {
        plant.set("tractionForce", Math.max(0, force)).set("brakeForce", Math.min(0, force));
        plant.request(0, step >= 80 && step < 100 ? 2 : 0).drive(0.123, 0.123);
      }
      gears.add(relay.gear());
      assertThat(relay.instance.getState()).isEqualTo(whole.instance.getState());
      assertThat(relay.get("fuelUsed")).isEqualTo(whole.get("fuelUsed"));
    }
    assertThat(gears.stream().distinct()).contains(0).hasSizeGreaterThan(2);
  }

  @Test
  void aStateIsRefusedOnceATableOfItsDrivelineHasChanged() throws IOException {
    byte[] state = underWay(car()).instance.getState();
    Files.writeString(folder.resolve("shift.csv"), "180,3200,6200\n", StandardOpenOption.APPEND);

    assertThatThrownBy(() -> new Plant().instance.setState(state))
        .hasMessageContainingAll("the driveline", "vehicle.toml", "has changed since");
  }

  /** The figures here and below are those of an independent model, in steps of 0.1 s. */
  @ParameterizedTest
  @CsvSource({"0, 173.3", "1, 184.8", "2, 176.8"})
  void theExampleCarBurnsWhatAnotherModelGives(int coast, double fuel) throws IOException {
    assertThat(fuelOnManoeuvre(car(), 1400, 6, coast)).isCloseTo(fuel, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "mazda, 1485, 6, 166.3, 178.0, 169.0",
    "saturn, 1485, 6, 188.0, 199.3, 189.9",
    "truck, 40858, 9, 1911.6, 1970.4, 1954.4"
  })
  void measuredEnginesBurnWhatAnotherModelGives(
      String name, double mass, int gears, double inGear, double inNeutral, double stopped)
      throws IOException {
    Path driveline = Prerequisites.referenceFile("drivelines/" + name);
    double[] expected = {inGear, inNeutral, stopped};
    for (int coast = 0; coast < expected.length; coast++) {
      assertThat(fuelOnManoeuvre(driveline, mass, gears, coast))
          .isCloseTo(expected[coast], withinPercentage(1));
    }
  }

  /**
   * Follows a set speed that changes every 40 s, over a hill. Unless the coast request is 0, it
   * makes that one while it brakes, and holds the third highest gear for a while.
   */
  private double fuelOnManoeuvre(Path driveline, double mass, int gears, int coast)
      throws IOException {
    String hill = "distance_m,elevation_m\n0,0\n1000,0\n2000,20\n3000,-20\n6000,-20\n";
    Plant plant =
        new Plant()
            .geared(driveline)
            .on(Files.writeString(folder.resolve("hill.csv"), hill))
            .start();
    for (double target : new double[] {14, 22, 22, 17, 20, 8, 15, 0}) {
      for (int step = 0; step < 400; step++) {
        double wanted = 0.4 * (target - plant.get("speed")) - (target == 0 ? 0.2 : 0);
        double force = mass * Math.max(-1, wanted);
        plant.set("tractionForce", Math.max(0, force)).set("brakeForce", Math.min(0, force));
        plant.request(coast > 0 && target == 20 ? gears - 2 : 0, force < 0 ? coast : 0);
        plant.drive(0.1, 0.1);
      }
    }
    return plant.get("fuelUsed");
  }
}
