package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.SignalTiming;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where time counts for more than energy: at a green, and when the trip is late. */
class KeepingUpTest {
  private static final Vehicle BRISK =
      Vehicle.CAR.with(VehicleParameter.MAX_FORCE, 4500).with(VehicleParameter.MIN_FORCE, -12_000);

  private static final double LINE = 100;
  private static final double GREEN = 60;

  @TempDir Path memory;

  private Outcome drive(double deadline, Traffic traffic) {
    Scenario town = new Scenario(Checks.slope(700, 0), BRISK, deadline, 14);
    Outcome trip = town.drive(Mode.PLANNED, memory, town.plainDay().with(traffic));
    Checks.assertSafe(town, trip);
    return trip;
  }

  private static double lineAhead(double time, double position) {
    return time < GREEN ? LINE - position : Measurement.NONE;
  }

  /** It waits 80 m ahead, and then makes for 13 m/s. */
  private static Leader queue() {
    return new Leader(0, 1000, 80, 0, (time, speed) -> time > GREEN && speed < 13 ? 2 : 0);
  }

  private static double gapAt(double speed, Outcome trip) {
    return trip.rows().stream()
        .filter(row -> row.time() > GREEN && row.state().speed() > speed)
        .mapToDouble(row -> row.view().leadGap())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void itIsAlreadyMovingWhenAKnownGreenBeginsAndHasNotCrossedTheLine() {
    Traffic announced =
        new Traffic() {
          @Override
          public View see(double time, double position, double speed) {
            return View.stopLine(lineAhead(time, position));
          }

          @Override
          public SignalTiming[] timing(double time, double position) {
            return new SignalTiming[] {
              new SignalTiming(LINE - position, GREEN - time, GREEN + 100 - time, 200)
            };
          }
        };

    Outcome trip = drive(125, announced);

    assertThat(trip.at(GREEN - 5).state().speed()).isZero();
    assertThat(trip.at(GREEN).state().speed()).isGreaterThan(0.1);
    assertThat(trip.at(GREEN).state().position()).isLessThan(LINE);
  }

  @Test
  void itLeavesASignalAsCloseBehindItsLeaderAsIsSet() {
    Leader queue = queue();

    Outcome trip =
        drive(
            125,
            (time, position, speed) -> {
              View ahead = queue.see(time, position, speed);
              return new View(
                  ahead.leadGap(), ahead.leadSpeed(), lineAhead(time, position), Measurement.NONE);
            });

    assertThat(gapAt(10, trip)).isLessThan(2.5 + 1.2 * 10 + 8);
  }

  @Test
  void whileItIsLateItLetsNoGapOpenThatItWouldWithTimeInHand() {
    double late = gapAt(10, drive(80, queue()));
    double inTime = gapAt(10, drive(125, queue()));

    assertThat(late).isLessThan(2.5 + 1.2 * 10 + 8).isLessThan(inTime - 3);
  }

  @Test
  void aDriversStabAtTheBrakesDoesNotKeepItBelowTheLimitAfterwards() {
    Vehicle instant = BRISK.with(VehicleParameter.FORCE_TIME_CONSTANT, 0.05);
    Scenario road = new Scenario(Checks.slope(700, 0), instant, 62, 14);
    Driver stab = Driver.applying(-6000, 15, 15.5, true);

    Outcome trip = road.drive(Mode.PLANNED, memory, road.plainDay().withDriver(stab));

    assertThat(trip.at(25).state().speed()).isGreaterThan(trip.at(14).state().speed() - 0.3);
  }

  @Test
  void itLetsALeaderGoWhereItsPlanRollsOutToAStop() {
    Scenario road = new Scenario(Checks.slope(3000, 0), ExampleVehicles.named("petrol"), 155, 30);
    road.drive(Mode.PLANNED, memory, 1);
    Outcome alone = road.drive(Mode.PLANNED, memory, road.plainDay());
    Leader leader = new Leader(115, 135, 32, 21, (time, speed) -> 0);

    Outcome led = road.drive(Mode.PLANNED, memory, road.plainDay().with(leader));

    assertThat(led.energy()).isLessThan(1.01 * alone.energy());
  }
}
