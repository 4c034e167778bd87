package ecodrive.internal.controller.control;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.mpc.SafeSet;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.planning.Caution;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.planning.Ladder;
import ecodrive.internal.controller.planning.RecordedTrajectory;
import ecodrive.internal.controller.planning.SpeedProfiles;
import ecodrive.internal.controller.planning.Trajectory;
import ecodrive.internal.controller.planning.TripPlanner;
import java.util.List;

/** What is worked out before a trip: the paces to choose from, and the mode's safe set. */
record Guidance(Ladder ladder, SafeSet safeSet) {
  /** With less than this share of time to spare, the brakes are planned with more boldly. */
  private static final double LEAST_SLACK = 0.1;

  /** Cruising on a road of which only the rules are known. */
  static Guidance blind(Settings settings, Briefing briefing, VehicleModel vehicle) {
    Course course = course(settings, briefing, vehicle, LoadMap.level(vehicle), Caution.BLIND);
    return new Guidance(SpeedProfiles.cruising(course, settings.deadline()), SafeSet.EMPTY);
  }

  /** The chosen mode on a known road. A mode that has no trip to learn from cruises. */
  static Guidance on(RoadLoad road, Settings settings, Briefing briefing, VehicleModel vehicle) {
    double duration =
        Schedule.target(settings.deadline(), settings.sampleTime(), vehicle.estimate().deadTime())
            - briefing.trafficDelay.reserveAfter(0);
    Course normal = course(settings, briefing, vehicle, road, Caution.NORMAL);
    boolean tight = SpeedProfiles.fastest(normal).duration() > (1 - LEAST_SLACK) * duration;
    Course course = tight ? course(settings, briefing, vehicle, road, Caution.HURRIED) : normal;
    if (settings.mode() == Mode.PLANNED) {
      Ladder ladder = TripPlanner.plan(course, Math.max(1, duration));
      List<Trajectory> plans = ladder.rungs().subList(0, ladder.rungs().size() - 1);
      return new Guidance(ladder, new SafeSet(Mode.PLANNED, plans, 0));
    }
    List<Trajectory> trips =
        briefing.safeTrips.stream()
            .limit(settings.mode() == Mode.POLYNOMIAL ? 1 : SafeSet.MAX_NEAR)
            .flatMap(trip -> RecordedTrajectory.of(course, trip.samples()).stream())
            .toList();
    SafeSet safeSet = new SafeSet(settings.mode(), trips, settings.lookAhead());
    return new Guidance(
        SpeedProfiles.cruising(course, settings.deadline()),
        trips.isEmpty() ? SafeSet.EMPTY : safeSet);
  }

  Course course() {
    return ladder.course();
  }

  private static Course course(
      Settings settings, Briefing briefing, VehicleModel vehicle, RoadLoad road, Caution caution) {
    double step = Math.max(Situation.SHORTEST_STEP, settings.sampleTime());
    return Course.of(vehicle, road, briefing.itinerary, caution, settings.comfortWeight(), step);
  }
}
