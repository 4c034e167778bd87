package ecodrive.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** States that releases 1.0 and 1.1 saved after 20 s. Later ones must restore them unchanged. */
class ReleasedStateTest {
  @Test
  void aStateOfVersionOneDrivesOnToTheBitsOfTheRelease() throws IOException {
    Plant plant = new Plant();
    plant.instance.setState(Files.readAllBytes(Path.of("src/test/resources/plant-state-v1.bin")));
    assertThat(plant.instance.time()).isEqualTo(20);
    assertThat(plant.get("vehicle.mass")).isEqualTo(1600);

    plant.drive(10, 0.5).set("tractionForce", 900).drive(90, 0.5);
    plant.set("tractionForce", 0).set("brakeForce", -3000).drive(20, 0.5);

    assertThat(plant.get("position")).isEqualTo(2169.2607997007735);
    assertThat(plant.get("fuelUsed")).isEqualTo(192.35235021882315);
  }

  /** An electric car that started under way. The state names the two files beside it. */
  @Test
  void aStateOfVersionTwoDrivesOnToTheBitsOfTheRelease() throws IOException {
    Plant plant = new Plant();
    Path state = Path.of("src/test/resources/plant-state-v2/state.bin");
    plant.instance.setState(Files.readAllBytes(state));
    assertThat(plant.instance.time()).isEqualTo(20);
    assertThat(plant.get("limits.maxPower")).isEqualTo(40_000);
    assertThat(plant.get("trip.startSpeed")).isEqualTo(8);
    assertThat(plant.get("batteryPower")).isEqualTo(35401.56376964074);

    plant.drive(10, 0.5).set("tractionForce", 0).set("brakeForce", -2000).drive(10, 0.5);

    assertThat(plant.get("position")).isEqualTo(759.9377708857234);
    assertThat(plant.get("speed")).isEqualTo(13.936680238516276);
    assertThat(plant.get("batteryEnergy")).isEqualTo(673526.3622730843);
  }
}
