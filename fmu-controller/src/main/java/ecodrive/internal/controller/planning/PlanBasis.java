package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.identification.TrafficDelay;

/** What every family of paces is made from: a course, its fastest trip, and the usual traffic. */
public record PlanBasis(Course course, Trajectory fastest, TrafficDelay traffic) {
  public static PlanBasis of(Course course, TrafficDelay traffic) {
    return new PlanBasis(course, SpeedProfiles.fastest(course), traffic);
  }
}
