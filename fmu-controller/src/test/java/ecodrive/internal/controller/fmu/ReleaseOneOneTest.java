package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.controller.Notice;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.state.SavedSession;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.vehicle.powertrain.MapPowertrain;
import ecodrive.vehicle.EnergyMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A memory and two states, all of version 2, as release 1.1 wrote them on the {@link HillCommute}.
 * They never change. A later controller may drive on from them in its own way, so the tests ask for
 * what was learned and for a trip that is on time, and not for the release's bits.
 */
class ReleaseOneOneTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  /** Two trips on a free road and one in traffic. */
  private static final Path MEMORY = RESOURCES.resolve("memory-v2-driven");

  /** Trip 4, with a trimmed cut-off, time lost to traffic, a leader that speeds up and a red. */
  private static final Path IN_TRAFFIC = RESOURCES.resolve("controller-state-v2-traffic.bin");

  /** Trip 3 in the mode sampled, with the plan for a deadline of 80 s half made. */
  private static final Path REPLANNING = RESOURCES.resolve("controller-state-v2-replanning.bin");

  @TempDir private Path folder;

  @Test
  void aStateInTrafficKeepsItsOutputsWaitsForTheGreenAndArrivesOnTime() throws IOException {
    HillCommute commute = new HillCommute(folder, true, -700).restore(IN_TRAFFIC);

    assertThat(commute.controller.time()).isEqualTo(46);
    assertThat(commute.controller.getInteger(commute.reference("trip"))).isEqualTo(4);
    assertThat(commute.real("brakeForce")).isEqualTo(-389.5946201297823);
    assertThat(commute.real("expectedArrival")).isEqualTo(83.9134564508224);
    assertThat(commute.real("gradeEstimate")).isEqualTo(-0.050025218732149095);
    assertLearned(sessionOf(commute), 92);

    while (commute.controller.time() < HillCommute.RED_UNTIL) {
      commute.step();
      assertThat(commute.real("leadGap")).isGreaterThan(5);
      assertThat(commute.car().position()).isLessThan(HillCommute.SIGNAL);
    }
    assertArrives(commute, HillCommute.DEADLINE);
  }

  @Test
  void aStateWithAPlanUnderWayKeepsItsOutputsAndMeetsTheNewDeadline() throws IOException {
    HillCommute commute = new HillCommute(folder, false, HillCommute.CUT_OFF).restore(REPLANNING);

    assertThat(commute.controller.time()).isEqualTo(20.5);
    assertThat(commute.real("trip.deadline")).isEqualTo(80);
    assertThat(commute.real("brakeForce")).isEqualTo(-1628.1911519665593);
    assertThat(commute.real("expectedArrival")).isEqualTo(66.8487601800424);
    SavedSession session = sessionOf(commute);
    assertLearned(session, 41);
    assertThat(session.learned().safeTrips()).hasSize(2);

    assertArrives(commute, 80);
  }

  @Test
  void everyTripOfTheMemoryOpensWhole() throws IOException {
    List<String> damage = new ArrayList<>();
    List<Trip> trips =
        new RoadMemory(MEMORY, RoadKey.of("default", HillCommute.LENGTH))
            .load(damage::add).trips().stream().map(StoredTrip::trip).toList();

    assertThat(damage).isEmpty();
    assertThat(trips).extracting(trip -> trip.samples().size()).containsExactly(166, 145, 171);
    assertThat(trips).extracting(trip -> trip.summary().arrival()).containsExactly(82.5, 72., 85.);
    Trip last = trips.get(2);
    assertThat(last.summary().hindered()).isTrue();
    assertThat(last.summary().keep()).containsExactly(2, 1);
    assertThat(last.summary().used().fuel()).isEqualTo(34.33318397951446);
    assertThat(last.summary().estimate().mass()).isEqualTo(1499.5970716338666);
    Sample sample = last.samples().get(78);
    assertThat(sample.position()).isEqualTo(330.03627724187663);
    assertThat(sample.command()).isEqualTo(-457.64538168425275);
    assertThat(sample.trafficDelay()).isEqualTo(10.416095206101478);
    assertThat(sample.stopLineDistance()).isEqualTo(229.96372772115296);
  }

  @Test
  void theMemoryTeachesTheNextTripWhichBurnsLessThanAFirstOne() throws IOException {
    try (Stream<Path> paths = Files.walk(MEMORY)) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve("memory").resolve(MEMORY.relativize(path).toString()));
      }
    }
    HillCommute commute = new HillCommute(folder, false, HillCommute.CUT_OFF).start();
    HillCommute first = new HillCommute(folder.resolve("new"), false, HillCommute.CUT_OFF).start();

    assertThat(commute.controller.getInteger(commute.reference("trip"))).isEqualTo(4);
    assertLearned(sessionOf(commute), 0);
    assertArrives(commute, HillCommute.DEADLINE);
    first.finish();
    assertThat(commute.car().fuelUsed()).isLessThan(first.car().fuelUsed());
  }

  private static void assertLearned(SavedSession session, int samples) {
    assertThat(session.record().samples()).hasSize(samples);
    assertThat(session.learned().vehicle().mass()).isCloseTo(HillCommute.MASS, withinPercentage(1));
    List<Double> sines = session.learned().sines();
    for (double position : new double[] {50, 200, 400, 600}) {
      assertThat(sines.get((int) (sines.size() * position / HillCommute.LENGTH)))
          .isCloseTo(HillCommute.sineAt(position), within(0.003));
    }
    EnergyMap engine = ((MapPowertrain) session.learned().powertrain()).map();
    assertThat(engine.rate(10, 800)).isCloseTo(HillCommute.fuelRate(10, 800), withinPercentage(3));
    assertThat(engine.rate(10, -500)).isZero();
  }

  private static void assertArrives(HillCommute commute, double deadline) {
    assertThat(commute.finish()).isLessThanOrEqualTo(deadline);
    assertThat(commute.car().position()).isCloseTo(HillCommute.LENGTH, within(1.0));
    assertThat(commute.warnings)
        .hasSizeLessThan(2)
        .allMatch(line -> line.contains(Notice.WEAK_BRAKES.text()));
  }

  /** What the controller holds, as it would save it now. */
  private static SavedSession sessionOf(HillCommute commute) {
    List<SavedSession> read = new ArrayList<>();
    new Instance(() -> new SessionReader(read), (category, line) -> {})
        .setState(commute.controller.getState());
    return read.get(0);
  }

  /** Takes a controller's state, only to read its session. */
  private static final class SessionReader implements Model {
    private final Variables variables = new ControllerModel().variables();
    private final List<SavedSession> read;

    SessionReader(List<SavedSession> read) {
      this.read = read;
    }

    @Override
    public Variables variables() {
      return variables;
    }

    @Override
    public void restore(Context context, DataInput in) throws IOException {
      read.add(SavedSession.read(in, Settings.DEFAULT));
    }

    @Override
    public void initialize(Context context, double startTime) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void step(double elapsed, double stepSize) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void save(DataOutput out) {
      throw new UnsupportedOperationException();
    }
  }
}
