package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.memory.Trips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What fmi2Terminate does to the memory. */
class TerminateTest {
  @TempDir Path directory;

  @Test
  void aRunThatIsEndedEarlyIsStoredOnceAndTheLogSaysHowFarItCame() throws IOException {
    Rig rig = new Rig(directory).start();
    rig.drive(40);
    rig.instance.terminate();
    rig.instance.terminate();

    assertThat(stored()).containsExactly(1);
    assertThat(rig.events)
        .filteredOn(line -> line.startsWith("stored trip 1"))
        .singleElement()
        .asString()
        .endsWith("from 0 m to " + Math.round(rig.real("position")) + " m of 200 m");
    assertThat(new Rig(directory).start().integer("trip")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6})
  void noEmptyTripIsStored(int steps) {
    Rig rig = new Rig(directory).start();
    rig.drive(steps);
    rig.instance.terminate();
    new Rig(directory).instance.terminate();
    new Rig(directory).at(Rig.LENGTH, 0).start().finish();

    assertThat(directory).isEmptyDirectory();
    assertThat(rig.events).anyMatch(line -> line.startsWith("no trip was stored"));
    assertThat(rig.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTripThatHasArrivedIsStoredOnceAtArrivalOrAtTheEndOfTheRun(boolean putOff)
      throws IOException {
    Rig rig = new Rig(directory).set("memory.storeAtTerminate", putOff).start();
    rig.finish();
    rig.restore(rig.save()).drive(3);
    assertThat(stored()).hasSize(putOff ? 0 : 1);

    rig.instance.terminate();
    assertThat(stored()).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 130})
  void theTripIsInTheMemoryExactlyWhileTheRunIsPastItsTermination(int steps) throws IOException {
    Rig rig = new Rig(directory).set("memory.storeAtTerminate", true).start();
    rig.drive(steps);
    Rig.Saved before = rig.save();
    rig.instance.terminate();
    Rig.Saved after = rig.save();

    rig.restore(before);
    assertThat(stored()).isEmpty();
    rig.restore(after).instance.terminate();
    new Rig(directory).restore(after);
    assertThat(stored()).containsExactly(1);
    assertThat(rig.warnings).isEmpty();
  }

  private List<Integer> stored() throws IOException {
    return Trips.stored(directory.resolve("memory"));
  }
}
