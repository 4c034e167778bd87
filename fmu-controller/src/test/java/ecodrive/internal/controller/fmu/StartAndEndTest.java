package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.memory.Trips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a host tells the start, and what follows an end at speed. */
class StartAndEndTest {
  @TempDir Path directory;

  @Test
  void aStartByParameterByInputOrWithTheFirstStepGivesTheSameTrip() {
    List<Double> told =
        lastTwoKilometres()
            .set("trip.startPosition", 3000)
            .set("trip.startSpeed", 10)
            .start()
            .finish();

    assertThat(told.size() * Rig.STEP).isBetween(148.0, 150.5);
    assertThat(lastTwoKilometres().set("position", 3000).set("speed", 10).start().finish())
        .isEqualTo(told);
    Rig untold = lastTwoKilometres().start();
    Rig restored = new Rig(directory).restore(untold.save());
    assertThat(untold.finish()).isEqualTo(told);
    assertThat(restored.finish()).isEqualTo(told);
    assertThat(untold.warnings).isEmpty();
  }

  @Test
  void aDeadlineThatIsHopelessFromTheStartIsRefusedAsSoonAsThatIsKnown() {
    assertThatThrownBy(() -> lastTwoKilometres().set("trip.startPosition", 0).start())
        .hasMessageContaining("221 s");
    assertThatThrownBy(() -> lastTwoKilometres().set("position", 500).start())
        .hasMessageContaining("from 500 m");
    Rig untold = lastTwoKilometres().at(0, 0).start();
    assertThatThrownBy(() -> untold.drive(1)).hasMessageContaining("221 s");
  }

  @Test
  void zerosThatADelayGivesFirstAreNotTheStart() {
    Rig rig =
        new Rig(directory).set("route.length", 1000).set("trip.endSpeed", 20).at(0, 20).start();
    rig.instance.doStep(0, Rig.STEP);
    rig.at(10, 20).drive(6);

    assertThat(rig.real("speed")).isGreaterThan(18);
  }

  @Test
  void aStartThatWasToldIsWaitedForBehindADelay() {
    Rig rig =
        lastTwoKilometres().set("trip.startPosition", 3000).set("trip.startSpeed", 10).start();
    rig.instance.doStep(0, Rig.STEP);
    rig.finish();

    assertThat(rig.real("expectedArrival")).isLessThanOrEqualTo(150);
    assertThat(rig.warnings).isEmpty();
  }

  @Test
  void aStartBeyondTheRoadIsRefused() {
    assertThatThrownBy(() -> lastTwoKilometres().set("trip.startPosition", 6000).start())
        .hasMessageContaining("the road ends at 5000 m");
  }

  @Test
  void afterAnEndAtSpeedTheVehicleDrivesOnAndTheTripIsStoredOnce() throws IOException {
    Rig rig = new Rig(directory).set("trip.deadline", 30).set("trip.endSpeed", 8).start();
    rig.finish();
    double arrival = rig.instance.time() - Rig.STEP;
    rig.drive(40);

    assertThat(rig.real("speed")).isCloseTo(8, within(0.2));
    assertThat(rig.arrived()).isTrue();
    assertThat(rig.integer("status")).isZero();
    assertThat(rig.real("expectedArrival")).isEqualTo(arrival);
    rig.set("speedLimit", 0).drive(20);
    assertThat(rig.real("speed")).isZero();
    assertThat(Trips.stored(directory.resolve("memory"))).containsExactly(1);
    assertThat(rig.warnings).isEmpty();
  }

  private Rig lastTwoKilometres() {
    return new Rig(directory)
        .set("memory.directory", "")
        .set("route.length", 5000)
        .set("trip.deadline", 150)
        .at(3000, 10);
  }
}
