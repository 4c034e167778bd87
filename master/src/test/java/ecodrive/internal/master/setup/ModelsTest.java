package ecodrive.internal.master.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ModelsTest {
  @Test
  void aWarningThatEachTripGivesAtAnotherTimeIsPrintedOnce() {
    Models models = new Models(true);
    models.warn("the controller: at 15 s the brakes are weak");
    models.warn("the controller: at 30.5 s the brakes are weak");
    models.warn("the controller: at 15 s it is late");
    StringWriter printed = new StringWriter();

    models.printWarnings(new PrintWriter(printed, true));

    assertThat(printed.toString().lines())
        .containsExactly(
            "ecodrive: warning: the controller: at 15 s the brakes are weak",
            "ecodrive: warning: the controller: at 15 s it is late");
  }
}
