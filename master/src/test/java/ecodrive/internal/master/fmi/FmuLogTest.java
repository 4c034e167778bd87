package ecodrive.internal.master.fmi;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.text.TextFile;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FmuLogTest {
  private static final String DESCRIPTION =
      """
      <fmiModelDescription fmiVersion="2.0"><CoSimulation modelIdentifier="Car"/>
        <ScalarVariable name="gear" valueReference="3"><Integer/></ScalarVariable>
        <ScalarVariable name="$oil" valueReference="3"><Real/></ScalarVariable>
      </fmiModelDescription>
      """;

  private final FmuLog log =
      new FmuLog(ModelDescription.read(new TextFile("modelDescription.xml", DESCRIPTION))::resolve);

  @Test
  void theLastErrorSurvivesAFloodOfOutput() {
    print("chatter\n".repeat(200_000));
    print("[FMI native bridge] status = Error, instanceName = a, category = b: Öl: ##2 is dry\n");

    assertThat(log.errors()).isEqualTo("Öl: #2 is dry");
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void withNoErrorTheCauseIsTheLastWarningWithItsVariablesNamed() {
    String warning = "[FMI native bridge] status = Warning, instanceName = a, category = b: ";
    print(warning + "it is cold\n" + warning + "#r3# in #i3#, not #r4# or ##r3##\n");

    assertThat(log.errors()).isEqualTo("$oil in gear, not #r4# or #r3#");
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
