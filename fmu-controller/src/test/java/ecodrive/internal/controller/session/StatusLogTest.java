package ecodrive.internal.controller.session;

import static ecodrive.controller.value.Status.FALLBACK;
import static ecodrive.controller.value.Status.LATE;
import static ecodrive.controller.value.Status.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusLogTest {
  @Test
  void fallbackAndLatenessAreLoggedWhenTheyChangeAndOnlyThen() {
    List<String> events = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    StatusLog statusLog = new StatusLog(new Journal(events::add, warnings::add));
    List<Status> run = List.of(NORMAL, FALLBACK, FALLBACK, NORMAL, LATE, LATE, NORMAL, NORMAL);
    for (int i = 1; i < run.size(); i++) {
      statusLog.sample(i, command(run.get(i - 1)), command(run.get(i)));
    }
    assertThat(events)
        .containsExactly(
            "at 1 s the solver has no usable answer, so the fallback drives",
            "at 3 s the fallback hands back to the solver",
            "at 6 s the deadline is within reach again");
    assertThat(warnings)
        .containsExactly("at 4 s the deadline can no longer be met; arrival is expected at 361 s");
  }

  private static Command command(Status status) {
    return new Command(0, 0, false, status, 361, 0);
  }
}
