package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Traffic.View;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The twin of the safety filter's test: once nothing is in the way, the car drives on. */
class LivenessTest {
  /** In s; moving off takes the brakes' release and a sample or two. */
  private static final double LONGEST_WAIT = 5;

  @TempDir Path memory;

  @ParameterizedTest
  @ValueSource(doubles = {3, 6, 10, 15, 22, 30})
  void aSignalThatClearsJustBeforeAShortLowLimitDoesNotStrandTheCar(double clearsAt) {
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0, 22.22, 0),
                new Route.Point(328, 0, 6.14, 0),
                new Route.Point(335, 0, 13.89, 0),
                new Route.Point(600, 0)));
    for (Mode mode : Mode.values()) {
      assertDrivesOn(Scenario.of(road, 70), mode, signal(299, clearsAt, 0));
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("ecodrive.livenessCases", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterAnySignalAmongAnyLimitsTheCarDrivesOnAndArrives(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double sine = random.nextDouble(-0.08, 0.08);
    List<Route.Point> points = new ArrayList<>();
    for (double at = 0;
        at < 500;
        at += random.nextBoolean() ? random.nextDouble(3, 20) : random.nextDouble(20, 200)) {
      points.add(new Route.Point(at, at * sine, random.nextDouble(3, 25), 0));
    }
    points.add(new Route.Point(550, 550 * sine));
    Route road = new Route(points);
    double deadline =
        EcoDriveController.shortestTripTime(Vehicle.CAR, road, 25) * random.nextDouble(1.1, 2);
    Scenario scenario = Scenario.of(road, deadline);
    Mode mode = Mode.values()[(int) (seed % Mode.values().length)];

    assertDrivesOn(scenario, mode, Traffic.NONE);
    for (int trip = 0; trip < 3; trip++) {
      double wait = random.nextBoolean() ? 0 : random.nextDouble(10, 25);
      assertDrivesOn(
          scenario, mode, signal(random.nextDouble(30, 545), random.nextDouble(3, 40), wait));
    }
  }

  /** Red until a time in s after the car has come within a distance of the line. */
  private static Traffic signal(double line, double near, double wait) {
    return new Traffic() {
      private double green = Double.POSITIVE_INFINITY;

      @Override
      public View see(double time, double position, double speed) {
        green = line - position < near ? Math.min(green, time + wait) : green;
        return time < green ? View.stopLine(line - position) : View.FREE;
      }
    };
  }

  private void assertDrivesOn(Scenario scenario, Mode mode, Traffic traffic) {
    Outcome trip = scenario.drive(mode, memory, scenario.plainDay().with(traffic));

    double lastReason = 0;
    for (Outcome.Row row : trip.rows()) {
      lastReason =
          row.state().speed() > 0.5 || !row.view().equals(View.FREE) ? row.time() : lastReason;
      assertThat(row.time() - lastReason).as("%s waits at %s", mode, row).isLessThan(LONGEST_WAIT);
    }
    assertSafe(scenario, trip);
  }
}
