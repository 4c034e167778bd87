package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.vehicle.MotionState;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The car and the controller's serialised state in the middle of a second trip, as release 1.0
 * wrote them. {@code -Decodrive.writeFixture} records the file again, for a format not yet
 * released.
 */
class ReleasedStateTest {
  private static final Path FIXTURE = Path.of("src/test/resources/controller-state-v1.bin");
  private static final int STEPS_BEFORE = 40;

  @Test
  void aStateOfVersionOneRestoresAndArrivesOnTime(@TempDir Path directory) throws IOException {
    if (Boolean.getBoolean("ecodrive.writeFixture")) {
      record();
    }
    Rig rig = new Rig(directory).restore(read());
    assertThat(rig.integer("trip")).isEqualTo(2);
    assertThat(rig.instance.time()).isEqualTo(STEPS_BEFORE * Rig.STEP);
    assertThat(rig.real("speed")).isGreaterThan(1);

    rig.finish();
    assertThat(rig.instance.time() - Rig.STEP).isLessThanOrEqualTo(Rig.DEADLINE);
    assertThat(rig.real("position")).isBetween(Rig.LENGTH - 1, Rig.LENGTH + 1);
    assertThat(rig.warnings).isEmpty();
  }

  private static void record() throws IOException {
    // A state names its working directory, so that is a relative one.
    Path scratch = Files.createTempDirectory(Path.of("target"), "fixture");
    new Rig(scratch).start().finish();
    Rig rig = new Rig(scratch).set("memory.learn", false).start();
    rig.drive(STEPS_BEFORE);
    Rig.Saved saved = rig.save();
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(FIXTURE))) {
      out.writeDouble(saved.car().position());
      out.writeDouble(saved.car().speed());
      out.writeDouble(saved.car().wheelForce());
      out.write(saved.controller());
    }
  }

  private static Rig.Saved read() throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(FIXTURE))) {
      MotionState car = new MotionState(in.readDouble(), in.readDouble(), in.readDouble(), 0);
      return new Rig.Saved(in.readAllBytes(), car);
    }
  }
}
