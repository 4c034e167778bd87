package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Signals that are slow, coarse, wrong for a sample, or wired to the wrong thing. */
class SensorsTest {
  private static final Sensors.Fault NO_FORCE = (time, signals) -> signals.withWheelForce(0);

  private final Scenario hills = Scenario.builtIn();
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path memory;

  @Test
  void aNoisyPositionOnceASecondIsFilteredWithTheSpeed() {
    Day day = hills.plainDay().with(Sensors.TRUE.withFixes(1, 1.5));

    for (int trip = 1; trip <= 6; trip++) {
      Outcome outcome = drive(hills, day.with(new Wiring(0.5, 0, 0, 0, trip)));

      assertSafeAndOnTime(hills, outcome);
      assertThat(outcome.reversals()).isLessThan(25);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSpeedOnceASecondIsNotTakenForAStaircase() {
    double[] held = {0};
    Sensors.Fault slow =
        (time, signals) -> {
          held[0] = time % 1 == 0 ? signals.speed() : held[0];
          return signals.withSpeed(held[0]);
        };
    Day day = hills.plainDay().with(Sensors.TRUE.with(slow));

    assertSafeAndOnTime(hills, drive(hills, day));
    assertThat(drive(hills, day).fuel()).isLessThan(200);
  }

  @Test
  void aCoarseSpeedAtAHundredSamplesASecondIsNoWorseThanAtTwo() {
    Scenario scenario = Scenario.of(RandomScenarios.road(5, 600), 60);
    Day day = scenario.plainDay().with(Sensors.TRUE.withSpeedStep(Sensors.BUS_SPEED_STEP));
    Day fast = day.with(new Wiring(0.01, 0, 0, 0, 0));

    for (int trip = 1; trip <= 2; trip++) {
      Outcome usual = drive(scenario, day);
      var controller = scenario.controller(Mode.PLANNED, memory.resolve("fast")).sampleTime(0.01);
      Outcome outcome = Commute.drive(controller.build(), fast, scenario.maxSpeed());

      assertSafeAndOnTime(scenario, outcome);
      assertThat(outcome.fuel()).isLessThan(1.01 * usual.fuel());
      assertThat(outcome.arrival()).isCloseTo(usual.arrival(), within(1.5));
    }
  }

  static Stream<Arguments> badSamples() {
    return Stream.<Sensors.Fault>of(
            (time, signals) -> signals.withSpeed(0),
            (time, signals) -> signals.withPosition(signals.position() + 45),
            (time, signals) -> signals.withWheelForce(Double.POSITIVE_INFINITY),
            (time, signals) -> signals.withWheelForce(Double.NEGATIVE_INFINITY))
        .map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource("badSamples")
  void oneBadSampleJustBeforeAStopChangesNeitherThatTripNorTheNext(Sensors.Fault fault) {
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0), new Route.Point(400, 8, 25, 5), new Route.Point(800, 0)));
    Scenario scenario = Scenario.of(road, 90);
    List<Outcome> clean = scenario.drive(Mode.PLANNED, memory.resolve("clean"), 3);
    double when =
        clean.get(1).rows().stream()
            .filter(row -> row.state().position() > 385)
            .findFirst()
            .orElseThrow()
            .time();
    Sensors once = Sensors.TRUE.with((t, read) -> t == when ? fault.distort(t, read) : read);

    for (int trip = 0; trip < clean.size(); trip++) {
      Outcome outcome = drive(scenario, scenario.plainDay().with(trip == 1 ? once : Sensors.TRUE));

      assertSafeAndOnTime(scenario, outcome);

      assertThat(outcome.fuel()).isCloseTo(clean.get(trip).fuel(), within(0.1));
      assertThat(outcome.rows())
          .anyMatch(row -> row.state().speed() == 0 && Math.abs(row.state().position() - 400) < 1);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPositionThatJumpsAndStaysIsBelieved() {
    Scenario scenario = Scenario.of(Checks.slope(800, 0), 80);
    Sensors.Fault jump =
        (time, signals) -> signals.withPosition(signals.position() + (time < 30 ? 0 : 45));

    Outcome trip = drive(scenario, scenario.plainDay().with(Sensors.TRUE.with(jump)));

    assertThat(trip.overshoot()).isBetween(-46.0, -45.0);
    assertThat(warnings).isEmpty();
  }

  static Stream<Arguments> missingForces() {
    Day plain = Scenario.builtIn().plainDay();
    Sensors.Fault noBrakes =
        (time, signals) -> signals.withWheelForce(Math.max(0, signals.wheelForce()));
    Sensors.Fault kilonewtons =
        (time, signals) -> signals.withWheelForce(signals.wheelForce() / 1000);
    return Stream.of(
        Arguments.of(plain.with(new Wiring(0.5, 1, 0, 0, 0)), NO_FORCE, ""),
        Arguments.of(plain.with(Drivetrain.IDEAL.withDeadTime(0.3)), NO_FORCE, ""),
        Arguments.of(plain, kilonewtons, "traction"),
        Arguments.of(plain, noBrakes, "brakes"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("missingForces")
  void aMissingForceIsEstimatedAndOnlyAMiswiredOneIsWarnedOf(
      Day wired, Sensors.Fault fault, String missing) {
    Day miswired = wired.with(Sensors.TRUE.with(fault));

    Outcome first = drive(hills, miswired);
    assertThat(warnings)
        .hasSize(missing.isEmpty() ? 0 : 1)
        .allMatch(warning -> warning.contains(missing) && warning.contains("connect wheelForce"));
    List<Outcome> trips = List.of(first, drive(hills, miswired), drive(hills, wired));

    for (int trip = 0; trip < trips.size(); trip++) {
      Outcome reference = hills.drive(Mode.PLANNED, memory.resolve("wired"), wired);
      assertSafeAndOnTime(hills, trips.get(trip));
      assertThat(trips.get(trip).fuel()).isLessThan((trip < 2 ? 1.05 : 1.02) * reference.fuel());
    }
  }

  @Test
  void aTripWithoutAForceLeavesWhatMeasuredTripsTaught() {
    Day wired = hills.plainDay().with(Drivetrain.PETROL_CAR);
    drive(hills, wired);
    var unstored = hills.controller(Mode.PLANNED, memory).learn(false).build();
    double before = Commute.drive(unstored, wired, hills.maxSpeed()).fuel();

    drive(hills, wired.with(Sensors.TRUE.with(NO_FORCE)));

    assertThat(drive(hills, wired).fuel()).isEqualTo(before);
  }

  static Stream<Arguments> contradictions() {
    return Stream.<Sensors.Fault>of(
            (time, signals) -> signals.withSpeed(0),
            (time, signals) -> signals.withSpeed(3.6 * signals.speed()),
            (time, signals) -> signals.withSpeed(-signals.speed()),
            (time, signals) -> signals.withPosition(0))
        .map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource("contradictions")
  void whenPositionAndSpeedDisagreeTheCarSaysSoAndStops(Sensors.Fault fault) {
    Outcome trip = drive(hills, hills.plainDay().with(Sensors.TRUE.with(fault)));

    assertThat(warnings).singleElement().asString().contains("disagree", "connect speed in m/s");
    assertThat(trip.overspeed()).isNegative();
    assertThat(trip.last().state().speed()).isZero();
    assertThat(trip.last().state().position()).isLessThan(120);
    assertThat(trip.last().command().status()).isEqualTo(Status.LATE);
    assertThat(trip.last().command().arrived()).isFalse();
    assertThat(memory).isEmptyDirectory();
  }

  @Test
  void aSpeedThatFailsOnTheWayIsNotBelievedWhileThePositionAdvances() {
    Scenario scenario = Scenario.of(Checks.slope(2000, 0), 102);
    Sensors failing = Sensors.TRUE.with((time, read) -> time < 40 ? read : read.withSpeed(0));

    Outcome trip = drive(scenario, scenario.plainDay().with(failing));

    assertThat(trip.overspeed()).isBetween(-3.0, 0.0);
    assertThat(trip.last().state().speed()).isZero();
    assertThat(warnings).singleElement().asString().contains("disagree");
    assertThat(memory).isEmptyDirectory();
  }

  private Outcome drive(Scenario scenario, Day day) {
    var controller = scenario.controller(Mode.PLANNED, memory).warnings(warnings::add);
    return Commute.drive(controller.build(), day, scenario.maxSpeed());
  }
}
