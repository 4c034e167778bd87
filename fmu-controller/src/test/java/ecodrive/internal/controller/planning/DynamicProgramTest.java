package ecodrive.internal.controller.planning;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DynamicProgramTest {
  /** An engine that burns 0.4 g/s whenever it fires, and nothing below -60 N. */
  private static final EnergyMap CUT_OFF =
      map(speed -> List.of(-5000.0, 0.0, -60.0, 0.0, -50.0, 0.4, 4000.0, 0.4 + 0.25 * speed));

  private static final EnergyMap LINEAR =
      map(speed -> List.of(-5000.0, 0.4, 0.0, 0.4, 4000.0, 0.4 + 0.25 * speed));

  /** From pairs of a force and a rate, by speed. */
  private static EnergyMap map(DoubleFunction<List<Double>> rows) {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (double speed : new double[] {0, 40}) {
      List<Double> row = rows.apply(speed);
      for (int i = 0; i < row.size(); i += 2) {
        points.add(new EnergyMap.Point(speed, row.get(i), row.get(i + 1)));
      }
    }
    return new EnergyMap(EnergyMap.Source.FUEL, points);
  }

  private static Course level(EnergyMap map) {
    Vehicle declared = Vehicle.CAR.with(map);
    LongitudinalDynamics car = new LongitudinalDynamics(declared, VehicleEstimate.of(declared));
    Route road = new Route(List.of(new Route.Point(0, 0), new Route.Point(4000, 0)));
    return Course.of(
        car,
        new EnergyModel(car, 2),
        LoadMap.level(car),
        RoadRules.of(road, 25, 2.5),
        Margins.KNOWN_ROAD,
        Comfort.DEFAULT,
        0.5);
  }

  private static LegProblem problem(Course course) {
    return new LegProblem(course, course.legs().get(0), 15);
  }

  private static Iterate solve(Course course, double price) {
    return new DynamicProgram(course).solve(problem(course), price, new Instalments());
  }

  @Test
  void withACutOffItPulsesAndGlidesAndBeatsTheBestSteadySpeed() {
    Course course = level(CUT_OFF);
    Iterate pulsing = solve(course, 1);
    Iterate steady = Iterate.of(course, course.legs().get(0), solve(level(LINEAR), 1).energies());

    assertThat(Arrays.stream(pulsing.modes()).filter(PowertrainMode::rolls).count())
        .isGreaterThan(pulsing.modes().length / 2);
    assertThat(problem(course).cost(pulsing, 1)).isLessThan(0.85 * problem(course).cost(steady, 1));
  }

  @Test
  void itsPathKeepsTheLimitsAndAHigherPriceOfTimeMakesItFaster() {
    Course course = level(CUT_OFF);
    double before = Double.POSITIVE_INFINITY;
    for (double price : new double[] {0.3, 2, 10}) {
      Iterate path = solve(course, price);
      double duration = problem(course).cost(path, 1) - problem(course).cost(path, 0);

      assertThat(IntStream.range(0, path.energies().length))
          .allMatch(node -> path.energies()[node] <= course.legs().get(0).envelope(node));
      assertThat(duration).isLessThan(before);
      before = duration;
    }
  }
}
