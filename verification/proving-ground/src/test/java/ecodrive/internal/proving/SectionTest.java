package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trips that start anywhere and at any speed, and may end at speed. */
class SectionTest {
  private final Scenario motorway = new Scenario(Routes.builtIn(), Vehicle.CAR, 150, 36);

  @TempDir Path memory;

  @ParameterizedTest
  @CsvSource({
    "CRUISE, 1.01",
    "COASTING, 0.95",
    "PLANNED, 0.93",
    "SAMPLED, 0.95",
    "POLYNOMIAL, 0.95"
  })
  void aMotorwaySectionIsDrivenFromSpeedToSpeedAndLearned(Mode mode, double shareOfCruise) {
    Outcome cruise = section(Mode.CRUISE, 1000, 28, 27);
    Outcome learned = section(mode, 1000, 28, 27);

    for (Outcome trip : List.of(cruise, learned)) {
      assertThat(trip.arrival()).isBetween(147.0, 150.0);
      assertThat(trip.last().state().speed()).isCloseTo(27, within(0.3));
      assertThat(trip.rows()).allMatch(row -> row.state().speed() > 22);
      assertThat(trip.count(Status.FALLBACK)).isZero();
    }
    assertThat(learned.fuel()).isLessThan(shareOfCruise * cruise.fuel());
  }

  @ParameterizedTest
  @CsvSource({"CRUISE, 30, 25", "COASTING, 30, 25", "PLANNED, 30, 25", "PLANNED, 5, 4"})
  void theSpeedsOfStartAndEndMayBeFarFromTheMean(Mode mode, double from, double to) {
    section(Mode.CRUISE, 2500, from, to);
    Outcome trip = section(mode, 2500, from, to);

    assertThat(trip.arrival()).isLessThanOrEqualTo(150);
    assertThat(trip.last().state().speed()).isCloseTo(to, within(0.3));
    assertThat(trip.rmsJerk()).isLessThan(0.2);
  }

  @Test
  void aDeadlineIsJudgedFromTheStart() {
    Scenario scenario = Scenario.builtIn().withDeadline(150);
    var told = scenario.controller(Mode.PLANNED, memory).start(3000, 0);

    Checks.assertSafeAndOnTime(
        scenario, Commute.drive(told.build(), scenario.plainDay().startingAt(3000, 0), 25));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> told.build().step(0, new Measurement(500, 0, 0)))
        .withMessageContaining("cannot be met from 500 m");
  }

  @Test
  void stopsBehindTheStartAreLeftOutAndThoseAheadAreServed() throws IOException {
    Path file =
        Files.writeString(
            memory.resolve("road.csv"),
            "distance_m,elevation_m,stop_s\n0,0,0\n300,0,60\n700,0,10\n1000,0,0\n");
    Scenario scenario = Scenario.of(Routes.read(file), 90);
    Day day = scenario.plainDay().startingAt(310, 12);

    Outcome trip =
        Commute.drive(scenario.controller(Mode.CRUISE, memory).start(310, 12).build(), day, 25);

    Checks.assertSafeAndOnTime(scenario, trip);
    assertThat(trip.rows().stream().filter(row -> row.state().speed() < 0.1 && row.time() < 70))
        .hasSizeGreaterThanOrEqualTo(20)
        .allMatch(row -> Math.abs(row.state().position() - 700) < 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3})
  void aTightToleranceIsMet(double tolerance) {
    Scenario scenario = Scenario.of(Checks.slope(300, 0.03), 45);
    for (int trip = 0; trip < 2; trip++) {
      var controller =
          scenario.controller(Mode.PLANNED, memory).arrivalTolerance(tolerance).build();
      Outcome outcome = Commute.drive(controller, scenario.plainDay(), 25);

      assertThat(outcome.arrival()).isLessThanOrEqualTo(45);
      assertThat(outcome.overshoot()).isBetween(-tolerance, 0.0);
    }
  }

  @ParameterizedTest
  @CsvSource({"296, true", "304, true", "294, false", "306, false"})
  void aStandstillWithinAWideToleranceIsAnArrival(double position, boolean arrived) {
    var controller =
        EcoDriveController.builder()
            .routeLength(300)
            .arrivalTolerance(5)
            .warnings(line -> {})
            .build();

    assertThat(controller.step(0, new Measurement(position, 0, 0)).arrived()).isEqualTo(arrived);
  }

  private Outcome section(Mode mode, double position, double speed, double endSpeed) {
    var controller = motorway.controller(mode, memory).start(position, speed).endSpeed(endSpeed);
    return Commute.drive(
        controller.build(), motorway.plainDay().startingAt(position, speed), motorway.maxSpeed());
  }
}
