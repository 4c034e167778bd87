package ecodrive.internal.controller;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.SafeSet;
import ecodrive.internal.controller.planning.CostToGo;
import ecodrive.internal.controller.planning.RecordedTrajectory;
import ecodrive.internal.controller.planning.SpeedProfiles;
import ecodrive.internal.controller.planning.Trajectory;
import ecodrive.internal.controller.planning.TripPlanner;
import ecodrive.internal.controller.trip.Settings;
import java.util.List;
import java.util.Optional;

/** What is worked out before a trip, so that none of it falls into a sample. */
record TripPlan(CostToGo costToGo, SafeSet safeSet) {
  /**
   * The plan for the chosen mode. A mode that has nothing to learn from cruises.
   *
   * @param map the road, if it is known
   */
  static TripPlan of(
      Settings settings,
      LearnedModel learned,
      LongitudinalDynamics vehicle,
      Optional<RoadLoad> map) {
    Margins margins = map.isPresent() ? Margins.KNOWN_ROAD : Margins.UNKNOWN_ROAD;
    double reserve =
        margins.timeReserve(
            vehicle, learned.rules().length(), settings.deadline(), settings.sampleTime());
    double duration =
        Math.max(
            1, settings.deadline() - reserve - learned.trafficDelay().reserveAfter(0, List.of()));
    Course course =
        course(
            settings,
            learned.rules(),
            vehicle,
            map.orElse(LoadMap.level(vehicle)),
            margins,
            duration);
    if (settings.mode() == Mode.COASTING) {
      return new TripPlan(SpeedProfiles.coasting(course, duration), SafeSet.empty(Mode.COASTING));
    }
    CostToGo cruising = SpeedProfiles.cruising(course, duration);
    double setSpeed =
        cruising.paceFor(0, new State(0, 0, 0), duration, Double.POSITIVE_INFINITY).setSpeed();
    if (settings.mode() == Mode.PLANNED && map.isPresent()) {
      return new TripPlan(
          TripPlanner.plan(course, duration, setSpeed), SafeSet.empty(Mode.PLANNED));
    }
    boolean learns = map.isPresent() && settings.mode() != Mode.CRUISE;
    List<Trajectory> trips =
        learned.safeTrips().stream()
            .limit(
                !learns ? 0 : settings.mode() == Mode.POLYNOMIAL ? 1 : LearnedModel.MAX_SAFE_TRIPS)
            .flatMap(trip -> RecordedTrajectory.of(course, trip.samples(), setSpeed).stream())
            .toList();
    return new TripPlan(
        cruising,
        trips.isEmpty()
            ? SafeSet.empty(Mode.CRUISE)
            : new SafeSet(settings.mode(), trips, settings.lookAhead()));
  }

  /** The course with the usual margins, unless they leave too little time. */
  private static Course course(
      Settings settings,
      RoadRules rules,
      LongitudinalDynamics vehicle,
      RoadLoad road,
      Margins margins,
      double duration) {
    EnergyModel energy = new EnergyModel(vehicle, settings.comfortWeight());
    double step = Math.max(Preview.SHORTEST_STEP, settings.sampleTime());
    Course course = Course.of(vehicle, energy, road, rules, margins, settings.comfort(), step);
    if (SpeedProfiles.fastest(course).duration() < (1 - Margins.LEAST_SLACK) * duration) {
      return course;
    }
    return Course.of(vehicle, energy, road, rules, margins.hurried(), settings.comfort(), step);
  }

  Course course() {
    return costToGo.course();
  }
}
