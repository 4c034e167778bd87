package ecodrive.internal.controller;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.mpc.SafeSet;
import ecodrive.internal.controller.planning.CostToGo;
import ecodrive.internal.controller.planning.Instalments;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.PlanBasis;
import ecodrive.internal.controller.planning.RecordedTrajectory;
import ecodrive.internal.controller.planning.SpeedProfiles;
import ecodrive.internal.controller.planning.Trajectory;
import ecodrive.internal.controller.planning.TripPlanner;
import ecodrive.internal.controller.trip.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What is worked out ahead, so that none of it falls into a sample.
 *
 * @param course what the vehicle must keep to. The rest was made on it, unless settings have
 *     changed.
 */
record TripPlan(Course course, CostToGo costToGo, SafeSet safeSet) {
  /** Laying a course out takes a unit of work for so many m, as its cells are not yet counted. */
  private static final double METRES_PER_WORK = 3;

  /**
   * The plan for the chosen mode. A mode that has nothing to learn from cruises.
   *
   * @param map the road, if it is known
   */
  static TripPlan of(
      Settings settings,
      PlanRequest request,
      LearnedModel learned,
      LongitudinalDynamics vehicle,
      Optional<RoadLoad> map,
      Instalments work) {
    Margins margins = map.isPresent() ? Margins.KNOWN_ROAD : Margins.UNKNOWN_ROAD;
    RoadRules rules = request.rules();
    double reserve =
        margins.timeReserve(vehicle, rules.distance(), request.duration(), settings.sampleTime());
    double timeLeft = Math.max(1, request.duration() - reserve);
    Settings tuned = settings.with(request.tunables());
    RoadLoad road = map.orElse(LoadMap.level(vehicle));
    PlanBasis basis =
        work.step(
            rules.distance() / METRES_PER_WORK,
            () ->
                basis(
                    courses(tuned, rules, vehicle, road),
                    margins,
                    timeLeft,
                    learned.trafficDelay()));
    Course course = basis.course();
    if (settings.mode() == Mode.COASTING) {
      return new TripPlan(
          course, SpeedProfiles.coasting(basis, timeLeft, work), SafeSet.empty(Mode.COASTING));
    }
    CostToGo cruising =
        work.step(course.cells(), () -> SpeedProfiles.cruising(basis, timeLeft, work));
    Pace cruise = cruising.paceFor(0, course.start(), timeLeft, Double.POSITIVE_INFINITY);
    double setSpeed = cruise.setSpeed();
    double forTraffic = cruising.delay(cruise, course.start().position(), List.of()).reserve();
    // The plans lie around this one. Around the fastest, none would suit a day with little traffic.
    double duration = Math.min(timeLeft, Math.max(timeLeft - forTraffic, basis.briskDuration()));
    boolean learns =
        map.isPresent() && settings.mode() != Mode.CRUISE && !learned.guard().cruises();
    if (learns && settings.mode() == Mode.PLANNED) {
      return new TripPlan(
          course, TripPlanner.plan(basis, duration, setSpeed, work), SafeSet.empty(Mode.PLANNED));
    }
    List<Trajectory> trips =
        learned.safeTrips().stream()
            .filter(trip -> request.safeTrips().contains(trip.number()))
            .limit(
                !learns ? 0 : settings.mode() == Mode.POLYNOMIAL ? 1 : LearnedModel.MAX_SAFE_TRIPS)
            .flatMap(trip -> RecordedTrajectory.of(course, trip.samples(), setSpeed).stream())
            .toList();
    return new TripPlan(
        course,
        cruising,
        trips.isEmpty()
            ? SafeSet.empty(Mode.CRUISE)
            : new SafeSet(settings.mode(), trips, settings.lookAhead()));
  }

  /** The same pace under the limits of another request. */
  TripPlan under(Settings settings, PlanRequest request) {
    Course limited =
        courses(
                settings.with(request.tunables()),
                request.rules().from(course.rules().start()),
                course.vehicle(),
                course.road())
            .apply(course.margins());
    boolean unsafe = request.safeTrips().isEmpty() && !safeSet.trips().isEmpty();
    return new TripPlan(limited, costToGo, unsafe ? SafeSet.empty(Mode.CRUISE) : safeSet);
  }

  /** The same course at the set speeds of a plan that holds them. */
  TripPlan cruisingAs(TripPlan cruising) {
    return new TripPlan(course, cruising.costToGo(), SafeSet.empty(Mode.CRUISE));
  }

  /** With the usual margins, unless they leave too little time. */
  private static PlanBasis basis(
      Function<Margins, Course> courses, Margins margins, double duration, TrafficDelay traffic) {
    PlanBasis usual = PlanBasis.of(courses.apply(margins), traffic);
    return usual.shortestInTraffic() < (1 - Margins.LEAST_SLACK) * duration
        ? usual
        : PlanBasis.of(courses.apply(margins.hurried()), traffic);
  }

  private static Function<Margins, Course> courses(
      Settings settings, RoadRules rules, LongitudinalDynamics vehicle, RoadLoad road) {
    EnergyModel energy = new EnergyModel(vehicle, settings.comfortWeight());
    double step = Math.max(Preview.SHORTEST_STEP, settings.sampleTime());
    return margins -> Course.of(vehicle, energy, road, rules, margins, settings.comfort(), step);
  }
}
