package ecodrive.internal.controller.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.state.SavedSession;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.testing.Mutations;
import ecodrive.vehicle.Vehicle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The state's decoder, behind the checksum that keeps such bytes from it in an FMU. */
class StateFuzzTest {
  private static final int ROUNDS = Integer.getInteger("ecodrive.fuzzRounds", 500);
  private static final Journal SILENT = new Journal(event -> {}, warning -> {});

  private final Settings settings =
      Parameter.settings(
          Vehicle.CAR,
          Mode.PLANNED,
          Actuation.FORCE,
          true,
          p -> p == Parameter.DEADLINE ? 30 : p.defaultValue());
  private final Setup setup = new Setup(settings, "road", null, true, false);
  private final Session running =
      Session.start(setup, Road.ofLength(100, false), Optional.empty(), SILENT);
  private byte[] state;

  @BeforeEach
  void driveAndSave() throws IOException {
    for (int i = 0; i < 4; i++) {
      running.step(0.5 * i, 0.5, new Measurement(0.1 * i * i, 0.4 * i, 1000));
    }
    state = bytesOf(running);
  }

  @Test
  void aStateThatIsCutAnywhereIsRefused() {
    for (int length = 0; length < state.length; length += 1 + state.length / 200) {
      byte[] cut = Arrays.copyOf(state, length);
      assertThatIOException().isThrownBy(() -> restore(cut));
    }
  }

  @Test
  void anotherVersionIsRefused() {
    state[Integer.BYTES - 1]++;
    assertThatIOException().isThrownBy(() -> restore(state)).withMessageContaining("version 4");
  }

  @Test
  void damageIsRefusedOrHarmlessAndAWholeStateRestoresAfterIt() throws IOException {
    Random random = new Random(11);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        assertThat(restore(Mutations.ofBytes(state, random)).trip()).isPositive();
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 10, ROUNDS - 1);
    assertThat(bytesOf(restore(state))).isEqualTo(state);
  }

  private Session restore(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return Session.restore(setup, SavedSession.read(in, settings), SILENT, running);
  }

  private static byte[] bytesOf(Session session) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    session.save().write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
