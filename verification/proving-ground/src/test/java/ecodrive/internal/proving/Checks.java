package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import java.util.List;

/** What every trip owes, and the roads to try it on. */
final class Checks {
  private Checks() {}

  static Scenario scenario(Yardstick yardstick) {
    return yardstick.scenario(
        name ->
            yardstick.isSynthetic()
                ? Prerequisites.projectRoot().resolve("examples/routes").resolve(name)
                : Prerequisites.referenceFile("routes/" + name));
  }

  static Route slope(double length, double sine) {
    return new Route(List.of(new Route.Point(0, 0), new Route.Point(length, length * sine)));
  }

  static void assertSafe(Scenario scenario, Outcome trip) {
    assertThat(trip.last().command().arrived()).as("arrived").isTrue();
    assertThat(trip.last().state().speed()).as("final speed").isLessThan(0.05);
    assertThat(trip.overshoot()).as("overshoot").isBetween(-1.0, 0.0);
    assertThat(trip.overspeed()).as("speed above the limit").isNotPositive();
    assertThat(trip.rows()).as("forces").allMatch(row -> isWithinLimits(scenario, row.command()));
  }

  static void assertSafeAndOnTime(Scenario scenario, Outcome trip) {
    assertSafe(scenario, trip);
    assertThat(trip.arrival()).as("arrival").isLessThanOrEqualTo(scenario.deadline());
  }

  static void assertNeverWorse(List<Outcome> trips) {
    for (int i = 1; i < trips.size(); i++) {
      assertThat(trips.get(i).fuel())
          .as("fuel of trip %d", i + 1)
          .isLessThan(1.001 * trips.get(i - 1).fuel());
    }
  }

  private static boolean isWithinLimits(Scenario scenario, Command command) {
    return command.tractionForce() >= 0
        && command.tractionForce() <= scenario.vehicle().maxForce()
        && command.brakeForce() <= 0
        && command.brakeForce() >= scenario.vehicle().minForce()
        && command.tractionForce() * command.brakeForce() == 0;
  }
}
