package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded roads with grades to 12 %, vehicles from 0.8 to 40 t, and deadlines for them. */
public final class RandomScenarios {
  private static final double SHORTEST_ROAD = 300;
  private static final double STEEPEST = 0.12;
  private static final double ROW_SPACING = 10;

  private final SplittableRandom random;

  private RandomScenarios(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The scenario of a seed, on a road of up to a length in m. */
  public static Scenario scenario(long seed, double longestRoad) {
    return new RandomScenarios(seed).scenario(longestRoad);
  }

  /** A road of a length in m, without limits or stops. */
  public static Route road(long seed, double length) {
    return new RandomScenarios(seed).road(length, STEEPEST, false);
  }

  private Scenario scenario(double longestRoad) {
    Vehicle vehicle = vehicle();
    // The vehicle must be able to move off anywhere, but it need not hold its speed.
    double climbable = vehicle.maxForce() / (vehicle.mass() * Vehicle.GRAVITY) - 0.02;
    double steepest = Math.min(climbable, Math.min(STEEPEST, random.nextDouble(0.02, 0.16)));
    Route road = road(logUniform(SHORTEST_ROAD, longestRoad), steepest, random.nextInt(3) == 0);
    double maxSpeed = random.nextDouble(14, 33);
    double shortest = EcoDriveController.shortestTripTime(vehicle, road, maxSpeed);
    double slack = logUniform(0.03, 3);
    return new Scenario(road, vehicle, Math.ceil(shortest * (1 + slack)), maxSpeed);
  }

  private Vehicle vehicle() {
    double mass = logUniform(800, 40_000);
    double size = mass / Vehicle.CAR.mass();
    double pull = Math.max(0.7, random.nextDouble(1.7, 3.2) * Math.pow(size, -0.25));
    return Vehicle.CAR
        .with(VehicleParameter.MASS, mass)
        .with(VehicleParameter.ROLLING_COEFFICIENT, random.nextDouble(0.006, 0.015))
        .with(VehicleParameter.FRONTAL_AREA, 2.1 * Math.pow(size, 0.45))
        .with(VehicleParameter.DRAG_COEFFICIENT, random.nextDouble(0.25, 0.65))
        .with(VehicleParameter.FORCE_TIME_CONSTANT, random.nextDouble(0.2, 1.2))
        .with(VehicleParameter.MAX_FORCE, mass * pull)
        .with(VehicleParameter.MIN_FORCE, -mass * random.nextDouble(2, 5))
        .with(VehicleParameter.FUEL_B0, 0.0146 * Math.pow(size, 0.4))
        .with(VehicleParameter.FUEL_C0, random.nextDouble(5e-5, 5e-4));
  }

  /** The grade is a sum of three waves, cut off at the steepest. */
  private Route road(double length, double steepest, boolean withRules) {
    double[] wavelengths = {logUniform(1200, 5000), logUniform(400, 1200), logUniform(150, 400)};
    double[] heights = {0.6 * steepest, 0.5 * steepest, 0.2 * steepest};
    double[] phases = random.doubles(3, 0, 2 * Math.PI).toArray();
    int rows = (int) Math.round(length / ROW_SPACING);
    List<Route.Point> points = new ArrayList<>();
    double elevation = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (int row = 0; row <= rows; row++) {
      double distance = row * ROW_SPACING;
      limit = withRules && random.nextInt(80) == 0 ? random.nextDouble(8, 30) : limit;
      double stop = withRules && random.nextInt(200) == 0 ? random.nextDouble(1, 20) : 0;
      points.add(new Route.Point(distance, elevation, limit, stop));
      double sine = 0;
      for (int wave = 0; wave < phases.length; wave++) {
        sine += heights[wave] * Math.sin(2 * Math.PI * distance / wavelengths[wave] + phases[wave]);
      }
      elevation += ROW_SPACING * Math.max(-steepest, Math.min(steepest, sine));
    }
    return new Route(points);
  }

  private double logUniform(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
