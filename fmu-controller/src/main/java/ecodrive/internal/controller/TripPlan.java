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
import ecodrive.internal.controller.mpc.LearningMpc;
import ecodrive.internal.controller.mpc.Strategy;
import ecodrive.internal.controller.planning.Instalments;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.PlanFamily;
import ecodrive.internal.controller.planning.RecordedPlan;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.planning.SpeedProfiles;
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
record TripPlan(Course course, PlanFamily plans, Strategy strategy) {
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
    TrafficDelay traffic = learned.trafficDelay();
    Function<Margins, Course> courses =
        courses(
            settings.with(request.tunables()), rules, vehicle, map.orElse(LoadMap.level(vehicle)));
    Course course =
        work.step(
            rules.distance() / METRES_PER_WORK, () -> course(courses, margins, timeLeft, traffic));

    Mode mode =
        learned
            .guard()
            .baseline()
            .orElse(map.isPresent() || settings.isBaseline() ? settings.mode() : Mode.CRUISE);
    PlanFamily setSpeeds =
        SpeedProfiles.atSetSpeeds(course, traffic, timeLeft, mode == Mode.COASTING, work);
    Schedule cruise = Schedule.atStart(setSpeeds, timeLeft);
    double setSpeed = cruise.plan().setSpeed();
    return switch (mode) {
      case CRUISE, COASTING -> new TripPlan(course, setSpeeds, Strategy.setSpeed(mode));
      case PLANNED -> {
        // The other plans lie around this one. Around the fastest, none would suit a free day.
        double shortest = setSpeeds.plans().get(setSpeeds.plans().size() - 1).duration();
        double inHand = Math.min(cruise.delay().reserve(), Math.max(0, timeLeft - shortest) / 2);
        yield new TripPlan(
            course,
            TripPlanner.plan(
                course,
                traffic,
                timeLeft - inHand - (course.energy().hasModes() ? Margins.forGlides(timeLeft) : 0),
                setSpeed,
                work),
            Strategy.wholeTripPlan());
      }
      case SAMPLED, POLYNOMIAL -> {
        List<Plan> safeSet =
            learned.safeTrips().stream()
                .filter(trip -> request.safeTrips().contains(trip.number()))
                .limit(LearnedModel.MAX_SAFE_TRIPS)
                .flatMap(trip -> RecordedPlan.of(course, trip.samples(), setSpeed).stream())
                .toList();
        yield new TripPlan(
            course,
            setSpeeds,
            safeSet.isEmpty()
                ? Strategy.setSpeed(Mode.CRUISE)
                : new LearningMpc(mode, safeSet, settings.lookAhead()));
      }
    };
  }

  /** Whether the plans roll for stretches, whatever the speed does meanwhile. */
  boolean glides() {
    return strategy.mode() == Mode.PLANNED && course.energy().hasModes();
  }

  /**
   * The same plans under another request. An optimum for less comfort would fight the new limits,
   * and a stored trip is safe only under its own, so there the set speeds of another plan stand in.
   */
  TripPlan under(Settings settings, PlanRequest request, TripPlan cruising) {
    Course limited =
        courses(
                settings.with(request.tunables()),
                request.rules().from(course.rules().start()),
                course.vehicle(),
                course.road())
            .apply(course.margins());
    return switch (strategy.mode()) {
      case PLANNED ->
          limited.comfort().isStricterThan(course.comfort())
              ? new TripPlan(limited, cruising.plans, cruising.strategy)
              : new TripPlan(limited, plans, strategy);
      case SAMPLED, POLYNOMIAL ->
          new TripPlan(
              limited, plans, request.safeTrips().isEmpty() ? cruising.strategy : strategy);
      case CRUISE, COASTING -> new TripPlan(limited, plans, strategy);
    };
  }

  /** With the usual margins, unless they leave too little time. */
  private static Course course(
      Function<Margins, Course> courses, Margins margins, double duration, TrafficDelay traffic) {
    Course usual = courses.apply(margins);
    return PlanFamily.shortestInTraffic(usual, traffic) < (1 - Margins.LEAST_SLACK) * duration
        ? usual
        : courses.apply(margins.hurried());
  }

  private static Function<Margins, Course> courses(
      Settings settings, RoadRules rules, LongitudinalDynamics vehicle, RoadLoad road) {
    EnergyModel energy = new EnergyModel(vehicle, settings.comfortWeight());
    double step = Math.max(Preview.SHORTEST_STEP, settings.sampleTime());
    return margins -> Course.of(vehicle, energy, road, rules, margins, settings.comfort(), step);
  }
}
