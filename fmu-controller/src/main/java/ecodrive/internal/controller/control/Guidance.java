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
  /** With less than this share of time to spare, some of the caution is given up. */
  private static final double LEAST_SLACK = 0.1;

  /** Cruising on a road of which only the rules are known. */
  static Guidance blind(Settings settings, Briefing briefing, VehicleModel vehicle) {
    Course course =
        course(
            settings,
            briefing,
            vehicle,
            LoadMap.level(vehicle),
            Caution.BLIND,
            Caution.BLIND_HURRIED);
    return new Guidance(SpeedProfiles.cruising(course, settings.deadline()), SafeSet.EMPTY);
  }

  /** The chosen mode on a known road. A mode that has no trip to learn from cruises. */
  static Guidance on(RoadLoad road, Settings settings, Briefing briefing, VehicleModel vehicle) {
    Course course = course(settings, briefing, vehicle, road, Caution.NORMAL, Caution.HURRIED);
    if (settings.mode() == Mode.PLANNED) {
      Ladder ladder = TripPlanner.plan(course, drivingTime(settings, briefing));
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

  /** The course with the usual caution, unless that leaves too little time. */
  private static Course course(
      Settings settings,
      Briefing briefing,
      VehicleModel vehicle,
      RoadLoad road,
      Caution usual,
      Caution hurried) {
    double step = Math.max(Situation.SHORTEST_STEP, settings.sampleTime());
    double comfort = settings.comfortWeight();
    Course course = Course.of(vehicle, road, briefing.itinerary, usual, comfort, step);
    if (SpeedProfiles.fastest(course).duration()
        < (1 - LEAST_SLACK) * drivingTime(settings, briefing)) {
      return course;
    }
    return Course.of(vehicle, road, briefing.itinerary, hurried, comfort, step);
  }

  /** The time in s for a trip on a free road, with every reserve taken off. */
  private static double drivingTime(Settings settings, Briefing briefing) {
    double deadTime = briefing.estimate.deadTime();
    double target =
        Schedule.target(
            settings.deadline(), settings.sampleTime(), deadTime, briefing.estimate.timeConstant());
    return Math.max(1, target - briefing.trafficDelay.reserveAfter(0));
  }
}
