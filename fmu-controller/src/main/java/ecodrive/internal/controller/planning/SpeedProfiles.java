package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Ways to drive a course that need no optimiser: flat out, cruising and coasting. */
public final class SpeedProfiles {
  /** In m/s². */
  static final double COMFORTABLE_ACCELERATION = 1.5;

  /**
   * Coasting shuts the throttle where a stop needs the first, and brakes at the second; in m/s².
   */
  private static final double ROLL_OUT = 0.45;

  private static final double BRAKING_AFTER_ROLL_OUT = 1.2;

  /** At a crawl, starting and stopping take at least this long, in s. */
  private static final double SHORTEST_RAMP = 3;

  private static final double SPEED_RATIO = 1.35;
  private static final double[] NEAR_SET_SPEED = {0.96, 1, 1.04};

  /** A day that runs early may slow down to this share of the deadline's mean speed. */
  private static final double SLOWEST_SHARE = 0.4;

  /**
   * A set speed is raised to that of the least energy, but no further than this, in m/s. Beyond it
   * the deadline is taken as the pace that the user wants, and as the middle of the comfort band.
   */
  private static final double TOWN_SPEED = 11;

  private SpeedProfiles() {}

  public static Plan fastest(Course course) {
    List<Iterate> legs =
        course.legs().stream()
            .map(leg -> Iterate.of(course, leg, flatOut(course, leg, leg::envelope, 1)))
            .toList();
    double top = topSpeed(course);
    return Iterate.plan(course, legs, top, top, Double.POSITIVE_INFINITY);
  }

  /**
   * Constant speeds from well below what a duration in s needs, and then the fastest plan.
   *
   * @param coasts whether the vehicle rolls above its set speed, and out to stops and lower limits
   */
  public static PlanFamily atSetSpeeds(
      Course course, TrafficDelay traffic, double duration, boolean coasts, Instalments work) {
    double slowest =
        Math.max(SLOWEST_SHARE * course.rules().distance() / duration, leastEnergySpeed(course));
    double top = topSpeed(course);
    List<Double> speeds = new ArrayList<>();
    for (double speed = top; speed > slowest; speed /= SPEED_RATIO) {
      speeds.add(speed);
    }
    speeds.add(Math.min(slowest, top));
    PlanFamily cruising =
        family(course, traffic, speeds, speed -> atSetSpeed(course, speed, false, speed), work);
    if (!coasts) {
      return cruising;
    }
    PlanFamily coarse =
        family(
            course,
            traffic,
            speeds,
            speed -> atSetSpeed(course, speed, true, SpeedBand.top(course, speed)),
            work);
    // A blend of two speeds that are far apart rolls where neither would, and short of the band.
    double needed = Schedule.atStart(coarse, duration).plan().setSpeed();
    for (double ratio : NEAR_SET_SPEED) {
      if (ratio * needed > slowest && ratio * needed < top) {
        speeds.add(ratio * needed);
      }
    }
    // Rolling out takes time and so a higher set speed, which must not move the band up.
    double middle = Math.min(1, Schedule.atStart(cruising, duration).plan().setSpeed() / needed);
    return family(
        course,
        traffic,
        speeds,
        speed ->
            atSetSpeed(course, speed, true, Math.max(speed, SpeedBand.top(course, middle * speed))),
        work);
  }

  private static PlanFamily family(
      Course course,
      TrafficDelay traffic,
      List<Double> speeds,
      DoubleFunction<Plan> atSpeed,
      Instalments work) {
    List<Plan> plans = new ArrayList<>();
    for (double speed : speeds) {
      plans.add(work.step(2.0 * course.cells(), () -> atSpeed.apply(speed)));
    }
    return work.step(course.cells(), () -> new PlanFamily(course, plans, traffic, false));
  }

  static double topSpeed(Course course) {
    double top = 0;
    for (Leg leg : course.legs()) {
      top =
          Math.max(top, IntStream.range(0, leg.cells()).mapToDouble(leg::envelope).max().orElse(0));
    }
    return Math.sqrt(2 * top);
  }

  /** On the level. Short legs are not worth more kinetic energy than rolling along them takes. */
  private static double leastEnergySpeed(Course course) {
    double rolling =
        course.vehicle().load(0) * course.rules().length() / course.rules().stops().size();
    double most = clamp(Math.sqrt(2 * rolling), State.UNDER_WAY, TOWN_SPEED);
    return Numbers.highest(
        State.STANDING,
        most,
        speed -> levelCost(course, 1.05 * speed) < levelCost(course, speed / 1.05));
  }

  /** The cost per metre of holding a speed on a level road. */
  static double levelCost(Course course, double speed) {
    LongitudinalDynamics vehicle = course.vehicle();
    return course.energy().rate(speed, vehicle.resistance(vehicle.load(0), speed)) / speed;
  }

  /** The first position, if any, where even the fastest trip comes to a halt on a climb. */
  public static OptionalDouble stall(Course course) {
    LongitudinalDynamics vehicle = course.vehicle();
    for (Leg leg : course.legs()) {
      double[] energies = flatOut(course, leg, leg::envelope, 1);
      for (int i = 0; i + 1 < leg.cells(); i++) {
        if (leg.energyAfter(i, energies[i], vehicle.traction(0), vehicle) <= 0) {
          return OptionalDouble.of(leg.position(i));
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static Plan atSetSpeed(Course course, double speed, boolean coasts, double top) {
    double ramp = speed / SHORTEST_RAMP;
    double acceleration = Math.min(COMFORTABLE_ACCELERATION, ramp);

    List<Iterate> legs = new ArrayList<>();
    for (Leg leg : course.legs()) {
      double[] ceiling =
          ceiling(course, leg, top, coasts ? Math.min(BRAKING_AFTER_ROLL_OUT, ramp) : ramp);
      double[] driven = coasts ? ceiling(course, leg, top, Math.min(ROLL_OUT, ramp)) : ceiling;
      double[] energies = new double[ceiling.length];
      energies[0] = leg.entry();
      for (int i = 0; i < leg.cells(); i++) {
        double held = Math.max(speed * speed / 2, leg.runUp(i + 1));
        double pulled = Math.min(held, reachable(course, leg, i, energies[i], 1, acceleration));
        double now = Math.sqrt(2 * energies[i]);
        double shut = coasts ? course.energy().freestForce(now) : course.energy().overrunForce(now);
        double rolled =
            coasts || energies[i] > held
                ? leg.energyAfter(i, energies[i], shut, course.vehicle())
                : 0;
        energies[i + 1] =
            Math.min(ceiling[i + 1], Math.max(Math.min(pulled, driven[i + 1]), rolled));
      }
      legs.add(Iterate.of(course, leg, energies));
    }
    return Iterate.plan(course, legs, speed, coasts ? top : 0, acceleration);
  }

  /** The energies under the envelope and a top speed, with no more than a deceleration. */
  private static double[] ceiling(Course course, Leg leg, double top, double deceleration) {
    double[] ceiling = new double[leg.cells() + 1];
    ceiling[leg.cells()] = leg.envelope(leg.cells());
    for (int i = leg.cells() - 1; i >= 0; i--) {
      double planned = course.margins().plannedBraking(course.vehicle(), leg.load(i));
      double braking =
          Math.min(deceleration, Math.max(0.05, Margins.CRUISE_BRAKING_SHARE * planned));
      ceiling[i] = Math.min(leg.highestUnder(top, i), ceiling[i + 1] + leg.length(i) * braking);
    }
    return ceiling;
  }

  /** The energies of the fastest trip under a ceiling by node that uses a share of the traction. */
  static double[] flatOut(Course course, Leg leg, IntToDoubleFunction ceiling, double share) {
    double[] energies = new double[leg.cells() + 1];
    energies[0] = leg.entry();
    for (int i = 0; i < leg.cells(); i++) {
      double next = reachable(course, leg, i, energies[i], share, Double.POSITIVE_INFINITY);
      energies[i + 1] = Math.min(ceiling.applyAsDouble(i + 1), next);
    }
    return energies;
  }

  /** The most energy after a cell. A climb that is too steep is taken at a crawl, not never. */
  static double reachable(
      Course course, Leg leg, int cell, double energy, double share, double acceleration) {
    double traction = share * course.vehicle().traction(Math.sqrt(2 * energy));
    double pulled = leg.energyAfter(cell, energy, traction, course.vehicle());
    double crawl = Math.min(Leg.CRAWL, energy + leg.length(cell) / 50);
    double accepted = Math.min(acceleration, course.comfort().acceleration(Math.sqrt(2 * energy)));
    return Math.min(Math.max(pulled, crawl), energy + leg.length(cell) * accepted);
  }
}
