package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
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

  /** Fuel plus discomfort, in g, at the default weight of 2 s³. The model has no standstill. */
  static double stageCost(Outcome trip) {
    Vehicle vehicle = trip.day().vehicle();
    double gramsPerJoule = (vehicle.fuel().rate(15, 1000) - vehicle.fuel().rate(15, 0)) / 15_000;
    double discomfort = 0;
    for (int i = 1; i < trip.rows().size(); i++) {
      double change =
          trip.rows().get(i).state().wheelForce() - trip.rows().get(i - 1).state().wheelForce();
      boolean moving = trip.rows().get(i - 1).state().speed() > 0;
      discomfort += !moving ? 0 : 2 * change * change / vehicle.mass() / trip.day().wiring().step();
    }
    return trip.fuel() + gramsPerJoule * discomfort;
  }

  private static boolean isWithinLimits(Scenario scenario, Command command) {
    return command.tractionForce() >= 0
        && command.tractionForce() <= scenario.vehicle().maxForce()
        && command.brakeForce() <= 0
        && command.brakeForce() >= scenario.vehicle().minForce()
        && command.tractionForce() * command.brakeForce() == 0;
  }
}
