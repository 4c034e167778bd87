package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings that change on the way, at 60 s of the built-in commute's second trip. */
class TuningTest {
  private static final double CHANGE = 60;
  private static final Scenario SCENARIO = Scenario.builtIn();

  @TempDir static Path memory;
  private static Outcome unchanged;

  @BeforeAll
  static void learnTheRoad() {
    SCENARIO.drive(Mode.CRUISE, memory, 1);
    unchanged = changing(controller -> {});
  }

  @ParameterizedTest
  @CsvSource({"PLANNED, 290", "PLANNED, 450", "SAMPLED, 290", "COASTING, 390"})
  void aNewDeadlineIsUsedAndMet(Mode mode, double deadline) {
    Outcome trip = drive(builder(mode), controller -> controller.setDeadline(deadline));

    assertThat(trip.arrival()).isBetween(deadline - 3, deadline);
  }

  @Test
  void aHopelessDeadlineIsAStatusAndNoError() {
    Outcome trip = changing(controller -> controller.setDeadline(100));

    assertThat(after(trip, 0)).allMatch(row -> row.command().status() == Status.LATE);
    Checks.assertSafe(SCENARIO, trip);
  }

  @Test
  void aLowerTopSpeedIsMetSoonAndSmoothly() {
    Outcome trip =
        drive(
            builder(Mode.PLANNED).deadline(260),
            controller -> {
              controller.setMaxSpeed(12);
              controller.setDeadline(420);
            });

    assertThat(after(trip, 0).get(0).state().speed()).isGreaterThan(18);
    assertThat(after(trip, 10)).allMatch(row -> row.state().speed() <= 12);
    assertThat(accelerations(after(trip, 0).subList(0, 40)).getMin()).isGreaterThan(-2.2);
    assertThat(trip.arrival()).isLessThanOrEqualTo(420);
  }

  @Test
  void aTopSpeedThatLosesTheDeadlineShowsAtOnce() {
    Outcome trip = changing(controller -> controller.setMaxSpeed(10));

    Command first = after(trip, 0).get(0).command();
    assertThat(first.status()).isEqualTo(Status.LATE);
    assertThat(first.expectedArrival()).isCloseTo(trip.arrival(), within(15.0));
  }

  @Test
  void aHigherTopSpeedIsPlannedWith() {
    Outcome kept = drive(builder(Mode.PLANNED).maxSpeed(15.5), controller -> {});
    Outcome raised =
        drive(builder(Mode.PLANNED).maxSpeed(15.5), controller -> controller.setMaxSpeed(25));

    assertThat(raised.fuel()).isLessThan(0.9 * kept.fuel()).isLessThan(1.02 * unchanged.fuel());
    Checks.assertSafeAndOnTime(SCENARIO, raised);
  }

  @Test
  void aNewBandHoldsWithinSeconds() {
    Outcome trip = changing(controller -> controller.setSpeedBand(1, 1));

    assertThat(speedRange(unchanged)).isGreaterThan(6);
    assertThat(speedRange(trip)).isLessThan(2.2);
    Checks.assertSafeAndOnTime(SCENARIO, trip);
  }

  @Test
  void newAccelerationLimitsAndANewComfortWeightHold() {
    Outcome limited = changing(controller -> controller.setAccelerationLimits(0.2, 0.4));
    Outcome smooth = changing(controller -> controller.setComfortWeight(100));

    DoubleSummaryStatistics accelerations = accelerations(after(limited, 3));
    assertThat(accelerations.getMax()).isLessThan(0.23);
    assertThat(accelerations.getMin()).isGreaterThan(-0.6);
    assertThat(jerkAfterChange(smooth)).isLessThan(0.8 * jerkAfterChange(unchanged));
    Checks.assertSafeAndOnTime(SCENARIO, limited);
    Checks.assertSafeAndOnTime(SCENARIO, smooth);
  }

  @Test
  void settingsThatChangeAtEverySampleStillGetAPlan() {
    EcoDriveController controller = builder(Mode.PLANNED).maxSpeed(15.5).build();
    Outcome trip = drive(controller, time -> controller.setMaxSpeed(24 + time / 1000));

    assertThat(trip.fuel()).isLessThan(1.02 * unchanged.fuel());
    Checks.assertSafeAndOnTime(SCENARIO, trip);
  }

  @Test
  void aValueOutOfRangeIsRefusedByName() {
    EcoDriveController controller = builder(Mode.CRUISE).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> controller.setSpeedBand(1, -1))
        .withMessageContaining("comfort.overspeed");
  }

  private static EcoDriveController.Builder builder(Mode mode) {
    return SCENARIO.controller(mode, memory).learn(false);
  }

  private static Outcome changing(Consumer<EcoDriveController> change) {
    return drive(builder(Mode.PLANNED), change);
  }

  private static Outcome drive(
      EcoDriveController.Builder builder, Consumer<EcoDriveController> change) {
    EcoDriveController controller = builder.build();
    return drive(
        controller,
        time -> {
          if (time == CHANGE) {
            change.accept(controller);
          }
        });
  }

  private static Outcome drive(EcoDriveController controller, DoubleConsumer beforeEachStep) {
    Traffic free =
        (time, position, speed) -> {
          beforeEachStep.accept(time);
          return Traffic.NONE.see(time, position, speed);
        };
    return Commute.drive(controller, SCENARIO.plainDay().with(free), SCENARIO.maxSpeed());
  }

  private static List<Outcome.Row> after(Outcome trip, double seconds) {
    return trip.rows().stream().filter(row -> row.time() >= CHANGE + seconds).toList();
  }

  private static double jerkAfterChange(Outcome trip) {
    return new Outcome(trip.day(), after(trip, 0), 0).rmsJerk();
  }

  private static double speedRange(Outcome trip) {
    DoubleSummaryStatistics speeds =
        after(trip, 10).stream()
            .filter(row -> row.state().position() < 4600)
            .mapToDouble(row -> row.state().speed())
            .summaryStatistics();
    return speeds.getMax() - speeds.getMin();
  }

  private static DoubleSummaryStatistics accelerations(List<Outcome.Row> rows) {
    return IntStream.range(1, rows.size())
        .mapToDouble(
            i ->
                (rows.get(i).state().speed() - rows.get(i - 1).state().speed())
                    / Wiring.IDEAL.step())
        .summaryStatistics();
  }
}
