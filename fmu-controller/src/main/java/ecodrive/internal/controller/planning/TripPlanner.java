package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.planning.TripOptimiser.Optimum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Plans between trips: finds the price of time at which the optimum takes a given duration, and
 * adds optima at lower and higher prices for days that run early or late.
 */
public final class TripPlanner {
  /** The price of time in J/kg per s when there is plenty: it keeps the vehicle from dawdling. */
  public static final double LEAST_PRICE = 0.02;

  /**
   * Where time would only be spent waiting, with the engine running, it is worth less than nothing.
   * The slowest plan is paid this share of the idle rate for taking it.
   */
  private static final double IDLING_SHARE = 0.8;

  private static final double GREATEST_PRICE = 3000;

  /** Prices are spaced by ratios of the price plus this and idling, since it may be near zero. */
  private static final double PRICE_SHIFT = 0.3;

  private static final double[] SLOWER = {0.85, 0.7, 0.5, 0.25, 0.08, 0.02};
  private static final double[] FASTER = {1.15, 1.6, 3, 8, 40};

  /** The search for a duration: its most steps, and the share by which it may miss. */
  private record Accuracy(int steps, double share) {}

  private static final Accuracy REFINED = new Accuracy(12, 2e-4);

  /** The dynamic program's time jumps with the price, so it is only brought near. */
  private static final Accuracy SEARCHED = new Accuracy(6, 0.003);

  private final Course course;
  private final TripOptimiser optimiser;
  private final Optional<DynamicProgram> program;
  private final double priceShift;
  private final double lowestPrice;

  private TripPlanner(Course course, double setSpeed, Instalments work) {
    this.course = course;
    optimiser = new TripOptimiser(course, setSpeed, work);
    program =
        course.energy().hasModes() ? Optional.of(new DynamicProgram(course)) : Optional.empty();
    priceShift = PRICE_SHIFT + course.energy().fixedRate(0);
    lowestPrice = LEAST_PRICE - IDLING_SHARE * course.energy().fixedRate(0);
  }

  /**
   * The optimum for a duration in s, its slower and faster neighbours, and the fastest trip.
   *
   * @param setSpeed the middle of the comfort band, in m/s
   */
  public static PlanFamily plan(
      Course course, TrafficDelay traffic, double duration, double setSpeed, Instalments work) {
    TripPlanner planner =
        work.step(course.cells(), () -> new TripPlanner(course.asPlanned(), setSpeed, work));
    Optimum nominal = planner.nominal(duration);
    List<Plan> plans = new ArrayList<>(List.of(nominal.plan()));
    plans.addAll(planner.neighbours(nominal, SLOWER));
    plans.addAll(planner.neighbours(nominal, FASTER));
    return work.step(course.cells(), () -> new PlanFamily(course, plans, traffic, true));
  }

  private Optimum nominal(double duration) {
    double price = priceAt(level(levelRoadPrice(duration)));
    Optimum start = optimiser.flatOut(price);
    if (program.isPresent()) {
      BiFunction<Optimum, Double, Optimum> search =
          (last, next) -> optimiser.search(program.get(), next);
      start = withDuration(duration, search.apply(start, price), search, SEARCHED);
    }
    BiFunction<Optimum, Double, Optimum> refine =
        (last, next) -> optimiser.refine(last, next, TripOptimiser.FINE);
    return withDuration(duration, refine.apply(start, start.price()), refine, REFINED);
  }

  private List<Plan> neighbours(Optimum nominal, double[] ratios) {
    List<Plan> plans = new ArrayList<>();
    Optimum optimum = nominal;
    for (double ratio : ratios) {
      double price =
          clamp(ratio * (nominal.price() + priceShift) - priceShift, lowestPrice, GREATEST_PRICE);
      if (Math.abs(price - optimum.price()) > PRICE_SHIFT / 100) {
        // Only the nearest neighbours are driven on an ordinary day. They keep the nominal plan's
        // pulses, so that they can be blended with it.
        boolean nearest = plans.isEmpty();
        Optimum guess =
            nearest || program.isEmpty() ? optimum : optimiser.search(program.get(), price);
        optimum =
            optimiser.refine(guess, price, nearest ? TripOptimiser.FINE : TripOptimiser.ROUGH);
        plans.add(optimum.plan());
      }
    }
    return plans;
  }

  /** The secant method on the price's logarithm, held within what is known to bracket it. */
  private Optimum withDuration(
      double duration,
      Optimum start,
      BiFunction<Optimum, Double, Optimum> atPrice,
      Accuracy accuracy) {
    double tolerance = 0.02 + accuracy.share() * duration;
    double tooSlow = Double.NEGATIVE_INFINITY;
    double tooFast = Double.POSITIVE_INFINITY;
    double slope = -duration / 5;
    Optimum optimum = start;
    List<Optimum> tried = new ArrayList<>(List.of(start));
    for (int step = 0; step < accuracy.steps(); step++) {
      double excess = optimum.plan().duration() - duration;
      double level = level(optimum.price());
      tooSlow = excess > 0 ? level : tooSlow;
      tooFast = excess > 0 ? tooFast : level;
      double next = level - clamp(excess / slope, -2, 2);
      if (next <= tooSlow || next >= tooFast) {
        next = (tooSlow + tooFast) / 2;
      }
      // At a bound of the price, rounding alone may tell the two apart, and leave no secant.
      if (Math.abs(excess) < tolerance || Math.abs(level(priceAt(next)) - level) < 1e-9) {
        break;
      }
      optimum = atPrice.apply(optimum, priceAt(next));
      tried.add(optimum);
      double change = optimum.plan().duration() - duration - excess;
      slope = Math.min(-1e-3, change / (level(optimum.price()) - level));
    }
    // On a map the duration jumps with the price, so the last try need not be the nearest.
    return Collections.min(
        tried, Comparator.comparingDouble(one -> Math.abs(one.plan().duration() - duration)));
  }

  /** At a steady speed v the optimum has price = v² d(cost per metre) / dv. */
  private double levelRoadPrice(double duration) {
    double speed = 1.1 * course.rules().distance() / duration;
    double rise =
        SpeedProfiles.levelCost(course, 1.05 * speed)
            - SpeedProfiles.levelCost(course, 0.95 * speed);
    return Math.max(LEAST_PRICE, speed * rise / 0.1);
  }

  private double level(double price) {
    return StrictMath.log(price + priceShift);
  }

  private double priceAt(double level) {
    return clamp(StrictMath.exp(level) - priceShift, LEAST_PRICE, GREATEST_PRICE);
  }
}
