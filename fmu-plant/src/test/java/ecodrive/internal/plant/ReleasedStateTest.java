package ecodrive.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A state that release 1.0 saved after 20 s. Every later release must restore it unchanged. */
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
}
