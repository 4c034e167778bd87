package ecodrive.internal.controller;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.planning.SpeedProfiles;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** How quickly the declared vehicle can drive a road. */
public final class ShortestTrip {
  /** An unknown road may help both starting and stopping by this much, in m/s². */
  private static final double HELP_FROM_SLOPES = 1.2;

  /** A road's elevation may be off by this much, in m/s². */
  private static final double HELP_FROM_DOUBT = 0.1;

  /** The lags and the time reserve, in s. */
  private static final double OVERHEAD = 2;

  private ShortestTrip() {}

  /**
   * The shortest deadline in s that could work, given the route's elevation, limits and stops.
   *
   * @throws IllegalArgumentException if the vehicle cannot climb the road at all
   */
  public static double time(
      Vehicle vehicle, Route route, double maxSpeed, Start start, Finish finish) {
    RoadRules rules =
        RoadRules.of(route, maxSpeed, Comfort.DEFAULT.lateralAcceleration())
            .from(start)
            .with(finish);
    Course course = course(vehicle, rules, LearnedRoad.sinesOf(route), Margins.KNOWN_ROAD_HURRIED);
    OptionalDouble stall = SpeedProfiles.stall(course);
    if (stall.isPresent()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "limits.maxForce = %.0f N cannot pull %.0f kg up the climb at %.0f m",
              vehicle.maxForce(),
              vehicle.mass(),
              stall.getAsDouble()));
    }
    return SpeedProfiles.fastest(course).duration() + OVERHEAD;
  }

  /**
   * Whether the declared vehicle can meet the deadline on what the user gave, if all that is in
   * doubt turns out well. What was learned never refuses one: it might be wrong, and then no later
   * trip could correct it.
   *
   * @param givenSines of the route's elevation, if that was given to be used
   */
  public static boolean mayBeReachable(
      Settings settings, RoadRules rules, List<Double> givenSines) {
    Vehicle declared = settings.vehicle();

    double help = givenSines.isEmpty() ? HELP_FROM_SLOPES : HELP_FROM_DOUBT;
    // As a descent for the traction, and twice over in the brakes to make up for that.
    double[] helping =
        Arrays.stream(sinesOrLevel(givenSines))
            .map(sine -> Math.max(-0.99, sine - help / Vehicle.GRAVITY))
            .toArray();
    double brakes =
        Math.max(
            VehicleParameter.MIN_FORCE.min(), declared.minForce() - 2 * help * declared.mass());
    Course ideal =
        course(declared.with(VehicleParameter.MIN_FORCE, brakes), rules, helping, Margins.NONE);
    return settings.deadline()
        >= SpeedProfiles.fastest(ideal).duration() - ideal.legs().size() * OVERHEAD;
  }

  /** Says why a deadline is refused. */
  public static String refusal(Settings settings, RoadRules rules, List<Double> givenSines) {
    boolean level = givenSines.isEmpty();
    Margins margins = level ? Margins.UNKNOWN_ROAD_HURRIED : Margins.KNOWN_ROAD_HURRIED;
    Course course = course(settings.vehicle(), rules, sinesOrLevel(givenSines), margins);
    double from = rules.start().position();
    return String.format(
        Locale.ROOT,
        "trip.deadline = %s s cannot be met%s: the shortest time that could work is %.0f s%s",
        settings.deadline(),
        from > 0 ? " from " + Math.round(from) + " m" : "",
        Math.ceil(SpeedProfiles.fastest(course).duration() + OVERHEAD),
        level ? " if the road is level" : " with the route's elevation");
  }

  private static double[] sinesOrLevel(List<Double> sines) {
    return sines.isEmpty()
        ? new double[1]
        : sines.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Course course(Vehicle declared, RoadRules rules, double[] sines, Margins margins) {
    LongitudinalDynamics vehicle = new LongitudinalDynamics(declared, VehicleEstimate.of(declared));
    RoadLoad road = new LoadMap(vehicle, rules.length(), sines);
    double step = margins == Margins.NONE ? 0 : Preview.SHORTEST_STEP;
    return Course.of(
        vehicle, new EnergyModel(vehicle, 1), road, rules, margins, Comfort.DEFAULT, step);
  }
}
