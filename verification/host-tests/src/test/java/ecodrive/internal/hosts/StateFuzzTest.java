package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.testing.Prerequisites;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The models' state decoders, on damaged bytes whose checksum has been made right again. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StateFuzzTest {
  private static final int CASES = Command.SOAK ? 50_000 : 1000;

  /** The envelope's header is at most 33 bytes, and another test covers it. */
  private static final int FIRST_DAMAGED = 33;

  @Test
  void thePlantRestoresOrRefusesAnyState() {
    Instance plant = new Instance(PlantModel::new, (category, message) -> {});
    plant.setReal(reference(plant, "tractionForce"), 2000);
    fuzz(plant);
  }

  @Test
  void aGearedPlantRestoresOrRefusesAnyState() {
    Instance plant = new Instance(PlantModel::new, (category, message) -> {});
    plant.setWorkingDirectory(Prerequisites.projectRoot().toString());
    plant.setString(reference(plant, "driveline.file"), "examples/vehicles/geared-car");
    plant.setReal(reference(plant, "tractionForce"), 2000);
    fuzz(plant);
  }

  @Test
  void theControllerRestoresOrRefusesAnyState() {
    Instance controller = new Instance(ControllerModel::new, (category, message) -> {});
    controller.setString(reference(controller, "memory.directory"), "");
    controller.setBoolean(reference(controller, "memory.learn"), false);
    controller.setReal(reference(controller, "route.length"), 200);
    controller.setReal(reference(controller, "trip.deadline"), 40);
    fuzz(controller);
  }

  private static int reference(Instance instance, String name) {
    return instance.variables().find(name).orElseThrow().valueReference();
  }

  private static void fuzz(Instance instance) {
    instance.enterInitializationMode();
    instance.exitInitializationMode();
    for (int i = 0; i < 5; i++) {
      instance.doStep(instance.time(), 0.5);
    }
    byte[] whole = instance.getState();
    byte[] expected = afterOneStep(instance, whole);
    Random random = new Random(21);
    int refused = 0;
    for (int i = 0; i < CASES; i++) {
      try {
        instance.setState(damaged(whole, random));
      } catch (FmiException e) {
        assertThat(e.category())
            .as("case %d: %s", i, e.getMessage())
            .isEqualTo(LogCategory.BAD_INPUT);
        refused++;
      }
    }
    assertThat(refused).isBetween(CASES / 10, CASES - 1);
    assertThat(afterOneStep(instance, whole)).isEqualTo(expected);
  }

  private static byte[] afterOneStep(Instance instance, byte[] state) {
    instance.setState(state);
    instance.doStep(instance.time(), 0.5);
    return instance.getState();
  }

  private static byte[] damaged(byte[] whole, Random random) {
    int resized = random.nextInt(FIRST_DAMAGED + Integer.BYTES + 1, whole.length + 8);
    byte[] bytes = Arrays.copyOf(whole, random.nextInt(5) == 0 ? resized : whole.length);
    int end = bytes.length - Integer.BYTES;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int value = random.nextBoolean() ? random.nextInt() : 0x7F + 0x80 * random.nextInt(2);
      bytes[random.nextInt(FIRST_DAMAGED, end)] = (byte) value;
    }
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, end);
    return ByteBuffer.wrap(bytes).putInt(end, (int) crc.getValue()).array();
  }
}
