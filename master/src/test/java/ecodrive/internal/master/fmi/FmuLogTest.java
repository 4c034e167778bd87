package ecodrive.internal.master.fmi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FmuLogTest {
  private final FmuLog log = new FmuLog();

  @Test
  void theLastErrorSurvivesAFloodOfOutput() {
    print("chatter\n".repeat(200_000));
    print("[FMI native bridge] status = Error, instanceName = a, category = b: Öl: ##2 is dry\n");

    assertThat(log.errors()).isEqualTo("Öl: #2 is dry");
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void aSystemThatCannotLoadFmi4jIsPointedToDirect() {
    print("Exception in thread \"main\" java.lang.UnsatisfiedLinkError: failed to map segment\n");

    assertThat(log.loadFailure()).get().asString().contains("--direct", "failed to map segment");
  }

  private void print(String text) {
    for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
      log.add(each);
    }
  }
}
