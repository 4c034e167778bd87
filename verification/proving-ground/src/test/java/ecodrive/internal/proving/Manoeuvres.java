package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.EcoDriveController;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;

/** What the named manoeuvres share: a motorway, and what any cruise control owes its passengers. */
final class Manoeuvres {
  static final Vehicle REAL_BRAKES = Vehicle.CAR.with(VehicleParameter.MIN_FORCE, -11_000);

  private Manoeuvres() {}

  /** A level 3 km that is known, and that starts and ends at a speed in m/s under a limit. */
  static Outcome motorway(
      Vehicle vehicle,
      double speed,
      double limit,
      UnaryOperator<EcoDriveController.Builder> tuning,
      UnaryOperator<Day> today) {
    Route road = Checks.slope(3000, 0);
    var controller =
        EcoDriveController.builder()
            .route(road)
            .useElevation(true)
            .vehicle(vehicle)
            .maxSpeed(limit)
            .start(0, speed)
            .endSpeed(speed)
            .deadline(3000 / speed + 1)
            .warnings(warning -> {});
    Day day = new Day(road, vehicle).with(Wiring.FINE).startingAt(0, speed);
    return Commute.drive(tuning.apply(controller).build(), today.apply(day), limit);
  }

  /** From a time in s on. */
  static void assertComfortable(Outcome trip, double from) {
    assertThat(trip.rows())
        .filteredOn(row -> row.time() >= from)
        .allMatch(row -> AccLimits.hold(trip, row.time()), "within the limits");
  }

  /** In m/s², over half a second, from a time in s on. */
  static double hardestBraking(Outcome trip, double from) {
    return trip.rows().stream()
        .filter(row -> row.time() >= from)
        .mapToDouble(row -> -trip.acceleration(row.time(), 0.5))
        .max()
        .orElseThrow();
  }

  static DoubleSummaryStatistics speeds(Outcome trip, double from, double until) {
    return trip.rows().stream()
        .filter(row -> row.time() >= from && row.time() <= until)
        .mapToDouble(row -> row.state().speed())
        .summaryStatistics();
  }
}
