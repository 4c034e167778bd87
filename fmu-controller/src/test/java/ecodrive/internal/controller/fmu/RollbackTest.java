package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.memory.Trips;
import ecodrive.internal.runtime.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollbackTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"planned", "sampled", "polynomial", "cruise", "coasting"})
  void aStateGoesOnToTheSameBitsAnywhereThoughMemoryAndRouteAreGone(String mode)
      throws IOException {
    Path road = directory.resolve("road.csv");
    Files.writeString(road, "distance_m,elevation_m\n0,0\n580,0\n");
    new Rig(directory).set("route.file", "road.csv").start().finish();
    Rig rig = new Rig(directory).set("route.file", "road.csv").set("controller.mode", mode).start();
    rig.drive(20);
    rig.step(0.2, 0.2);
    Rig.Saved saved = rig.save();
    List<Double> forces = rig.drive(50);
    byte[] later = rig.instance.getState();
    Files.delete(road);
    Files.move(directory.resolve("memory"), directory.resolve("moved"));

    for (Rig restored : List.of(rig.restore(saved), new Rig(directory).restore(saved))) {
      assertThat(restored.instance.getState()).isEqualTo(saved.controller());
      assertThat(restored.drive(50)).isEqualTo(forces);
      assertThat(restored.instance.getState()).isEqualTo(later);
      assertThat(restored.integer("trip")).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pedals", "acceleration", "speed"})
  void aStateGoesOnToTheSameBitsUnderEveryActuation(String actuation) {
    new Rig(directory).obeying(actuation).start().finish();
    Rig rig = new Rig(directory).obeying(actuation).start();
    rig.drive(20);
    Rig.Saved saved = rig.save();
    List<Double> forces = rig.drive(40);

    Rig restored = new Rig(directory).obeying(actuation).restore(saved);

    assertThat(restored.drive(40)).isEqualTo(forces);
    assertThat(restored.instance.getState()).isEqualTo(rig.instance.getState());
  }

  @Test
  void aSnapshotIsTheStateOfItsMomentWhateverFollows() {
    Rig rig = new Rig(directory).start();
    rig.drive(20);
    Rig.Saved bytes = rig.save();
    Instance.Saved snapshot = rig.instance.save();
    List<Double> forces = rig.finish();

    assertThat(rig.instance.bytesOf(snapshot)).isEqualTo(bytes.controller());
    rig.restore(bytes).drive(7);
    rig.restore(bytes).instance.reset();
    rig.instance.restore(snapshot);
    assertThat(rig.instance.getState()).isEqualTo(bytes.controller());
    assertThat(rig.finish()).isEqualTo(forces);
  }

  @Test
  void aPlannedTripDoesNotCarryTheSafeTripsInItsState() {
    new Rig(directory).start().finish();
    int second = new Rig(directory).start().instance.getState().length;
    new Rig(directory).start().finish();

    assertThat(new Rig(directory).start().instance.getState().length).isLessThan(second + 500);
  }

  @Test
  void aStateHoldsTheLearnedPowertrainAndTheMetersReadings() throws IOException {
    Supplier<Rig> metered =
        () ->
            new Rig(directory)
                .metering(
                    car ->
                        car.wheelForce() < -200 ? 0 : 0.4 + 6e-5 * car.speed() * car.wheelForce());
    metered.get().start().finish();
    Rig rig = metered.get().start();
    rig.drive(20);
    Rig.Saved saved = rig.save();
    List<Double> forces = rig.drive(40);
    Files.move(directory.resolve("memory"), directory.resolve("moved"));

    Rig restored = metered.get().restore(saved);

    assertThat(rig.events).anyMatch(line -> line.contains("learned from the meter"));
    assertThat(restored.drive(40)).isEqualTo(forces);
    assertThat(restored.instance.getState()).isEqualTo(rig.instance.getState());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 40})
  void aStateGoesOnToTheSameBitsSoManyStepsAfterSettingsHaveChanged(int steps) {
    Supplier<Rig> planned =
        () ->
            new Rig(directory)
                .set("route.length", 5000)
                .set("route.useElevation", true)
                .set("trip.deadline", 350);
    Rig rig = planned.get().start();
    rig.drive(30);
    Rig.Saved unchanged = rig.save();
    List<Double> usual = rig.drive(60);
    rig.restore(unchanged).set("limits.maxSpeed", 14).set("trip.deadline", 400).drive(steps);
    Rig.Saved saved = rig.set("comfort.overspeed", 1).save();
    List<Double> forces = rig.drive(60);
    byte[] later = rig.instance.getState();

    for (Rig restored : List.of(rig.restore(saved), new Rig(directory).restore(saved))) {
      assertThat(restored.drive(60)).isEqualTo(forces).isNotEqualTo(usual);
      assertThat(restored.instance.getState()).isEqualTo(later);
      assertThat(restored.restore(unchanged).drive(60)).isEqualTo(usual);
    }
  }

  /**
   * Behind a leader that swings and is lost, with a driver, and an engine that is late to cut off.
   */
  @Test
  void aStateInTrafficGoesOnToTheSameBits() throws IOException {
    Files.writeString(
        directory.resolve("map.csv"),
        "speed_mps,wheel_force_n,fuel_rate_gps\n0,-5000,0\n0,-60,0\n0,-50,0.4\n0,4000,0.5\n"
            + "40,-5000,0\n40,-60,0\n40,-50,0.4\n40,4000,10\n");
    Supplier<Rig> inTraffic =
        () ->
            new Rig(directory)
                .set("route.length", 5000)
                .set("route.useElevation", true)
                .set("trip.deadline", 350)
                .set("powertrain.file", "map.csv")
                .metering(car -> 0.6);
    Rig rig = inTraffic.get().start();
    List<Integer> moments = List.of(57, 103, 152, 203, 304, 351, 420);
    Map<Integer, Rig.Saved> saved = new HashMap<>();
    List<Double> forces = new ArrayList<>();
    for (int step = 0; step <= 520; step++) {
      if (moments.contains(step) || moments.contains(step - 100)) {
        saved.put(step, rig.save());
      }
      forces.addAll(follow(rig, step, step + 1));
    }

    for (int from : moments) {
      Rig restored = inTraffic.get().restore(saved.get(from));

      assertThat(follow(restored, from, from + 100))
          .as("from step %d", from)
          .isEqualTo(forces.subList(from, from + 100));
      assertThat(restored.instance.getState()).isEqualTo(saved.get(from + 100).controller());
    }
  }

  private static List<Double> follow(Rig rig, int from, int until) {
    List<Double> forces = new ArrayList<>();
    for (int i = from; i < until; i++) {
      double time = 0.1 * i;
      double rear = 30 + 7 * time + 16 * Math.sin(time / 4);
      rig.set("leadGap", i >= 300 && i < 315 ? 1e6 : rear - rig.car().position());
      rig.set("leadSpeed", 7 + 4 * Math.cos(time / 4)).set("driverOverride", i >= 200 && i < 210);
      forces.add(rig.step(0.1, 0.1));
    }
    return forces;
  }

  @Test
  void aStateFromAnotherTripBringsWhatItHadLearned() {
    Rig first = new Rig(directory).start();
    first.drive(10);
    Rig.Saved saved = first.save();
    List<Double> forces = first.finish();
    Rig second = new Rig(directory).start().restore(saved);
    assertThat(second.integer("trip")).isEqualTo(1);
    assertThat(second.finish()).isEqualTo(forces);
  }

  @Test
  void theTripIsInTheMemoryExactlyWhileTheRunIsPastItsArrival() throws IOException {
    Rig rig = new Rig(directory).start();
    rig.drive(10);
    Rig.Saved before = rig.save();
    rig.finish();
    Rig.Saved after = rig.save();

    rig.restore(before);
    assertThat(stored()).isEmpty();
    rig.restore(after).restore(after).drive(2);
    assertThat(stored()).containsExactly(1);
    rig.restore(before).finish();
    assertThat(stored()).containsExactly(1);
    assertThat(rig.instance.getState()).isEqualTo(after.controller());
    assertThat(rig.warnings).isEmpty();
  }

  @Test
  void jumpingBetweenTwoEndingsKeepsOnlyTheCurrentOne() throws IOException {
    Rig rig = new Rig(directory).start();
    Rig.Saved start = rig.save();
    rig.finish();
    Rig.Saved oneEnding = rig.save();
    Path summary = summaryFile();
    String one = Files.readString(summary);
    rig.restore(start).step(0.7, 0.7);
    rig.finish();
    assertThat(Files.readString(summary)).isNotEqualTo(one);
    rig.restore(oneEnding);
    assertThat(stored()).containsExactly(1);
    assertThat(summary).hasContent(one);
  }

  @Test
  void anotherInstanceRestoresAnArrivalWithoutStoringItAgain() throws IOException {
    Rig rig = new Rig(directory).start();
    rig.finish();
    new Rig(directory).restore(rig.save()).drive(2);
    assertThat(stored()).containsExactly(1);
  }

  @Test
  void aRollbackNeverTakesOrCountsAParallelRunsEqualTrip() throws IOException {
    Rig ours = new Rig(directory).start();
    Rig theirs = new Rig(directory).start();
    Rig.Saved before = ours.save();
    ours.finish();
    Rig.Saved after = ours.save();
    ours.restore(before);
    theirs.finish();

    ours.restore(after);
    assertThat(stored()).containsExactly(1, 2);
    new Rig(directory).restore(after);
    assertThat(stored()).containsExactly(1, 2);
    ours.restore(before);
    assertThat(stored()).containsExactly(1);
  }

  @Test
  void goingBackToBeforeInitialisationWithdrawsTheTripAndAResetDoesNot() throws IOException {
    Rig rig = new Rig(directory);
    Rig.Saved blank = rig.save();
    rig.start().finish();
    rig.restore(blank);
    assertThat(stored()).isEmpty();
    rig.start().finish();
    rig.instance.reset();
    assertThat(stored()).containsExactly(1);
  }

  private Path summaryFile() throws IOException {
    return Trips.snapshot(directory).keySet().stream()
        .filter(path -> path.endsWith("summary.csv"))
        .findFirst()
        .orElseThrow();
  }

  private List<Integer> stored() throws IOException {
    return Trips.stored(directory.resolve("memory"));
  }
}
