package ecodrive.internal.controller.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import org.junit.jupiter.api.Test;

class LegProblemTest {
  private static final LongitudinalDynamics CAR =
      new LongitudinalDynamics(Vehicle.CAR, VehicleEstimate.of(Vehicle.CAR));

  static Course course(Route route) {
    LoadMap road = new LoadMap(CAR, route.length(), LearnedRoad.sinesOf(route));
    return Course.of(
        CAR,
        new EnergyModel(CAR, 2),
        road,
        RoadRules.of(route, 25, 2.5),
        Margins.KNOWN_ROAD,
        Comfort.DEFAULT,
        0.5);
  }

  private static TripOptimiser.Optimum optimum(Course course, double price) {
    TripOptimiser optimiser = new TripOptimiser(course, 15, new Instalments());
    return optimiser.refine(optimiser.flatOut(price), price, TripOptimiser.FINE);
  }

  /** A wrong derivative would leave the optimiser where finite differences still see a slope. */
  @Test
  void finiteDifferencesFindNoDescentFromAPlan() {
    Course course = course(Routes.builtIn());
    Leg leg = course.legs().get(0);
    LegProblem problem = new LegProblem(course, leg, 15);
    Iterate best = optimum(course, 1).legs().get(0);
    double[] plan = best.energies();
    int tried = 0;

    for (int node = 15; node < leg.cells() - 15; node++) {
      double before = leg.force(node - 1, plan, CAR);
      double after = leg.force(node, plan, CAR);
      if (Math.min(before, after) > 0.1 && plan[node] < leg.envelope(node) - 1) {
        double[] higher = plan.clone();
        double[] lower = plan.clone();
        higher[node] += 1e-3;
        lower[node] -= 1e-3;
        double slope =
            (problem.cost(new Iterate(higher, best.modes()), 1)
                    - problem.cost(new Iterate(lower, best.modes()), 1))
                / 2e-3;
        assertThat(slope).as("at %.0f m", leg.position(node)).isCloseTo(0, within(1e-3));
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(50);
  }

  @Test
  void onALongLevelRoadThePlanHoldsTheSpeedThatThePriceOfTimeImplies() {
    Course course = course(new Route(List.of(new Route.Point(0, 0), new Route.Point(40_000, 0))));
    double price =
        20
            * 20
            * (SpeedProfiles.levelCost(course, 20.01) - SpeedProfiles.levelCost(course, 19.99))
            / 0.02;

    Plan plan = optimum(course, price).plan();

    assertThat(plan.leg(0).at(20_000).speed()).isCloseTo(20, within(0.05));
  }

  @Test
  void thereIsAPlanForTheDurationAndFasterOnesCostMore() {
    List<Plan> trips =
        TripPlanner.plan(course(Routes.builtIn()), TrafficDelay.NONE, 340, 15, new Instalments())
            .plans();

    assertThat(trips).anyMatch(trip -> Math.abs(trip.duration() - 340) < 0.1);
    assertThat(trips.stream().map(trip -> trip.at(0).costToGo())).hasSizeGreaterThan(8).isSorted();
  }
}
