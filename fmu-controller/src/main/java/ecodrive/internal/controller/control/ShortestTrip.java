package ecodrive.internal.controller.control;

import ecodrive.internal.controller.learning.LearnedRoad;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.planning.Caution;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.planning.Itinerary;
import ecodrive.internal.controller.planning.SpeedProfiles;
import ecodrive.internal.controller.trip.VehicleEstimate;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** How quickly a road can be driven. */
public final class ShortestTrip {
  /** An unknown road may help both starting and stopping by this much, in m/s². */
  private static final double HELP_FROM_SLOPES = 1.2;

  /** A learned road and vehicle may be off by this much, in m/s². */
  private static final double HELP_FROM_DOUBT = 0.1;

  /** The lags and the time reserve, in s. */
  private static final double OVERHEAD = 2;

  private ShortestTrip() {}

  /**
   * The shortest deadline in s that could work, given the route's elevation, limits and stops.
   *
   * @throws IllegalArgumentException if the vehicle cannot climb the road at all
   */
  public static double time(Vehicle vehicle, Route route, double maxSpeed) {
    VehicleModel model = new VehicleModel(vehicle, VehicleEstimate.of(vehicle));
    LoadMap road = new LoadMap(model, route.length(), LearnedRoad.sinesOf(route));
    Course course = course(model, road, Itinerary.of(route, maxSpeed), Caution.HURRIED);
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
    return workable(course);
  }

  /** Refuses a deadline that no trip can meet, even if all that is in doubt turns out well. */
  static void requireReachable(
      double deadline, VehicleModel vehicle, Optional<LoadMap> learned, Itinerary itinerary) {
    RoadLoad road = learned.orElse(LoadMap.level(vehicle));
    double help = vehicle.mass() * (learned.isPresent() ? HELP_FROM_DOUBT : HELP_FROM_SLOPES);
    Vehicle declared = vehicle.declared();
    Vehicle helped =
        declared
            .with(VehicleParameter.MAX_FORCE, Math.min(1e7, declared.maxForce() + help))
            .with(VehicleParameter.MIN_FORCE, Math.max(-1e7, declared.minForce() - help));
    Course ideal =
        Course.of(
            new VehicleModel(helped, vehicle.estimate()), road, itinerary, Caution.NONE, 1, 0);
    if (deadline < SpeedProfiles.fastest(ideal).duration() - itinerary.stops().size() * OVERHEAD) {
      Caution caution = learned.isPresent() ? Caution.HURRIED : Caution.BLIND_HURRIED;
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "trip.deadline = %s s cannot be met: the shortest time that could work is %.0f s%s",
              deadline,
              Math.ceil(workable(course(vehicle, road, itinerary, caution))),
              learned.isPresent() ? " on the road as it is known" : " if the road is level"));
    }
  }

  private static Course course(
      VehicleModel vehicle, RoadLoad road, Itinerary itinerary, Caution caution) {
    return Course.of(vehicle, road, itinerary, caution, 1, Situation.SHORTEST_STEP);
  }

  private static double workable(Course course) {
    return SpeedProfiles.fastest(course).duration() + OVERHEAD;
  }
}
