package ecodrive.internal.controller.fmu;

import static ecodrive.internal.controller.memory.Trips.snapshot;
import static ecodrive.internal.controller.memory.Trips.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.LogCategory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControllerModelTest {
  @TempDir Path directory;

  @Test
  void aTripIsStoredOnceAtArrivalAndTheNextRunIsTheNextTrip() throws IOException {
    Rig first = new Rig(directory).start();
    assertThat(first.integer("trip")).isEqualTo(1);
    first.finish();
    assertThat(stored(memory())).containsExactly(1);
    first.drive(10);
    assertThat(stored(memory())).containsExactly(1);
    assertThat(first.integer("trip")).isEqualTo(1);
    assertThat(first.warnings).isEmpty();
    assertThat(new Rig(directory).start().integer("trip")).isEqualTo(2);
    assertThat(new Rig(directory).set("route.id", "other").start().integer("trip")).isEqualTo(1);
  }

  @Test
  void aTripThatIsNeitherFinishedNorTerminatedAndAnEmptyDirectoryNameWriteNothing() {
    Rig unfinished = new Rig(directory).start();
    unfinished.drive(40);
    unfinished.instance.reset();
    new Rig(directory).set("memory.directory", "").start().finish();
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void withoutLearningTheMemoryIsUsedAndUnchangedAndRunsRepeat() throws IOException {
    new Rig(directory).start().finish();
    Map<Path, String> before = snapshot(directory);
    Rig rig = new Rig(directory).set("memory.learn", false).start();
    List<Double> forces = rig.finish();
    assertThat(rig.integer("trip")).isEqualTo(2);
    assertThat(snapshot(directory)).isEqualTo(before);
    assertThat(new Rig(directory).start().finish()).isEqualTo(forces);
  }

  @Test
  void aFailedSaveIsOneWarningAndTheRunGoesOn() throws IOException {
    Rig rig = new Rig(directory).start();
    Files.createFile(memory());
    rig.finish();
    rig.restore(rig.save()).drive(3);
    assertThat(rig.arrived()).isTrue();
    assertThat(rig.warnings)
        .singleElement()
        .asString()
        .contains("trip 1 could not be stored in " + memory());
  }

  @Test
  void aDamagedFileIsNamedInTheLogAndANewerMemoryIsRefused() throws IOException {
    Path manifest = Files.createDirectory(memory()).resolve("manifest.csv");
    Files.writeString(manifest, "?");
    assertThat(new Rig(directory).start().warnings)
        .singleElement()
        .asString()
        .contains(manifest.toString());
    Files.writeString(manifest, "version,4");
    assertRefused(new Rig(directory), manifest.toString(), "newer");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 360, 1e6})
  void theStartTimeChangesNoBit(double start) {
    assertThat(forcesWithRoundedSteps(start)).isEqualTo(forcesWithRoundedSteps(0));
  }

  @Test
  void theCommandIsHeldBetweenSamplesAndEmptyStepsDoNothing() {
    List<Double> whole = new Rig(directory).start().drive(20);
    Rig rig = new Rig(directory).start();
    for (double force : whole) {
      rig.step(0, 0);
      rig.step(1e-16, 0);
      assertThat(rig.step(0.25, Rig.STEP)).isEqualTo(force);
      assertThat(rig.step(0.25, 0)).isEqualTo(force);
    }
  }

  @Test
  void stepsTooLongToControlTheCarAreReportedOnce() {
    Rig rig = new Rig(directory).start();
    Rig.Saved start = rig.save();
    rig.step(2, 2);
    assertThat(rig.warnings).isEmpty();
    rig.step(2.5, 2.5);
    rig.restore(start).step(3, 3);
    assertThat(rig.warnings).singleElement().asString().contains("2.5 s is too long");
  }

  @Test
  void infinityMeansThatThereIsNone() {
    Rig rig = new Rig(directory).start();
    for (String input : List.of("leadGap", "stopLineDistance", "speedLimit")) {
      rig.set(input, Double.POSITIVE_INFINITY);
    }
    assertThat(rig.drive(30)).isEqualTo(new Rig(directory).start().drive(30));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.03, -1e300, 1e300, Double.NEGATIVE_INFINITY})
  void noisyAndWildInputsGiveForcesWithinTheLimits(double value) {
    for (String input :
        List.of("position", "speed", "wheelForce", "leadGap", "leadSpeed", "speedLimit")) {
      Rig rig = new Rig(directory).set("memory.directory", "").start().set(input, value);
      for (int i = 0; i < 3; i++) {
        rig.instance.doStep(i * Rig.STEP, Rig.STEP);
        assertThat(rig.real("tractionForce")).as(input).isBetween(0.0, 3000.0);
        assertThat(rig.real("brakeForce")).as(input).isBetween(-4000.0, 0.0);
      }
    }
  }

  @Test
  void inputsThatAHostHasGroundedAreExplainedOnce() {
    Rig rig = new Rig(directory).start().set("leadGap", 0);
    rig.drive(4);
    assertThat(rig.warnings).filteredOn(line -> line.contains("1e6")).hasSize(1);
  }

  @Test
  void aRouteFileGivesTheLength() throws IOException {
    Files.writeString(directory.resolve("road.csv"), "distance_m,elevation_m\n0,0\n120,0\n");
    Rig rig = new Rig(directory).set("route.file", "road.csv").start();
    rig.finish();
    assertThat(rig.real("position")).isBetween(119.0, 121.0);
  }

  @Test
  void badChoicesAreRefusedByName() {
    assertRefused(new Rig(directory).set("controller.mode", "sport"), "\"sport\"", "planned");
    assertRefused(new Rig(directory).set("route.useElevation", true), "5000 m", "200 m");
    assertRefused(new Rig(directory).set("route.file", "absent.csv"), "absent.csv");
    assertRefused(new Rig(directory).set("trip.deadline", 5), "deadline");
  }

  @Test
  void aDeadlineThatOnlyTheLearnedRoadRulesOutIsAWarningThatNamesTheMemory() {
    new Rig(directory).start().finish();
    Rig hurried = new Rig(directory).set("trip.deadline", 17).start();

    assertThat(hurried.integer("status")).isEqualTo(2);
    hurried.finish();
    assertThat(hurried.warnings)
        .singleElement()
        .asString()
        .contains("deadline", memory().toString());
    assertRefused(new Rig(directory).set("trip.deadline", 5), "deadline");
  }

  @Test
  void aStopPastTheEndIsLoggedAsWhatItIs() {
    Rig rig = new Rig(directory).start();
    rig.set("position", Rig.LENGTH + 33).instance.doStep(0, Rig.STEP);

    assertThat(rig.arrived()).isFalse();
    assertThat(rig.warnings.get(0)).contains("stopped 33 m past the end");
    assertThat(rig.warnings).noneMatch(line -> line.contains("deadline"));
  }

  /** As a host does that takes each step as the difference of two summed times. */
  private List<Double> forcesWithRoundedSteps(double start) {
    Rig rig = new Rig(directory).set("memory.directory", "").start(start);
    List<Double> forces = new ArrayList<>();
    for (int i = 0; i < 1600; i++) {
      double now = rig.instance.time();
      forces.add(rig.step((now + 0.04) - now, 0.04));
    }
    assertThat(rig.arrived()).isTrue();
    return forces;
  }

  private static void assertRefused(Rig rig, String... parts) {
    assertThatExceptionOfType(FmiException.class)
        .isThrownBy(rig::start)
        .withMessageContainingAll(parts)
        .matches(e -> e.category() == LogCategory.BAD_INPUT);
  }

  private Path memory() {
    return directory.resolve("memory");
  }
}
