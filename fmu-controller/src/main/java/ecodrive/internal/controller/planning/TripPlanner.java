package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.TripOptimiser.Plan;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans between trips: finds the price of time at which the optimum takes a given duration, and
 * adds optima at lower and higher prices for days that run early or late.
 */
public final class TripPlanner {
  /** The price of time in J/kg per s when there is plenty: it keeps the vehicle from dawdling. */
  public static final double LEAST_PRICE = 0.02;

  private static final double GREATEST_PRICE = 3000;

  /** Prices are spaced by ratios of the price plus this, since it may be near zero. */
  private static final double PRICE_SHIFT = 0.3;

  private static final double[] SLOWER = {0.85, 0.55, 0.25, 0.08, 0.02};
  private static final double[] FASTER = {1.15, 1.6, 3, 8, 40};
  private static final int MAX_SEARCH_STEPS = 12;

  private final Course course;
  private final TripOptimiser optimiser;

  private TripPlanner(Course course) {
    this.course = course;
    optimiser = new TripOptimiser(course);
  }

  /** The optimum for a duration in s, its slower and faster neighbours, and the fastest trip. */
  public static Ladder plan(Course course, double duration) {
    TripPlanner planner = new TripPlanner(course);
    Plan nominal = planner.search(duration);
    List<Trajectory> rungs = new ArrayList<>();
    rungs.add(SpeedProfiles.fastest(course));
    rungs.add(nominal.trajectory());
    planner.addNeighbours(nominal, SLOWER, rungs);
    planner.addNeighbours(nominal, FASTER, rungs);
    return new Ladder(course, rungs);
  }

  private void addNeighbours(Plan nominal, double[] ratios, List<Trajectory> rungs) {
    Plan plan = nominal;
    for (double ratio : ratios) {
      double price = priceAt(level(nominal.price()) + StrictMath.log(ratio));
      if (price != plan.price()) {
        // Only the nearest neighbours are driven on an ordinary day.
        double precision = plan.equals(nominal) ? TripOptimiser.FINE : TripOptimiser.ROUGH;
        plan = optimiser.solve(price, plan.energies(), precision);
        rungs.add(plan.trajectory());
      }
    }
  }

  /** The secant method on the price's logarithm, held within what is known to bracket it. */
  private Plan search(double duration) {
    double tolerance = 0.02 + 2e-4 * duration;
    double tooSlow = Double.NEGATIVE_INFINITY;
    double tooFast = Double.POSITIVE_INFINITY;
    double slope = -duration / 5;
    Plan plan = optimiser.solve(priceAt(level(levelRoadPrice(duration))));
    for (int step = 0; step < MAX_SEARCH_STEPS; step++) {
      double excess = plan.trajectory().duration() - duration;
      double level = level(plan.price());
      tooSlow = excess > 0 ? level : tooSlow;
      tooFast = excess > 0 ? tooFast : level;
      double next = level - Numbers.clamp(excess / slope, -2, 2);
      if (next <= tooSlow || next >= tooFast) {
        next = (tooSlow + tooFast) / 2;
      }
      if (Math.abs(excess) < tolerance || priceAt(next) == plan.price()) {
        break;
      }
      plan = optimiser.solve(priceAt(next), plan.energies(), TripOptimiser.FINE);
      double change = plan.trajectory().duration() - duration - excess;
      slope = Math.min(-1e-3, change / (level(plan.price()) - level));
    }
    return plan;
  }

  /** At a steady speed v the optimum has price = v² d(cost per metre) / dv. */
  private double levelRoadPrice(double duration) {
    VehicleModel vehicle = course.vehicle();
    double speed = 1.1 * course.legs().get(course.legs().size() - 1).end() / duration;
    double rise = vehicle.levelCost(1.01 * speed) - vehicle.levelCost(speed);
    return Math.max(LEAST_PRICE, speed * rise / 0.01);
  }

  private static double level(double price) {
    return StrictMath.log(price + PRICE_SHIFT);
  }

  private static double priceAt(double level) {
    return Numbers.clamp(StrictMath.exp(level) - PRICE_SHIFT, LEAST_PRICE, GREATEST_PRICE);
  }
}
