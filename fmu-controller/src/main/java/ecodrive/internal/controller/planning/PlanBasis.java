package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.identification.TrafficDelay.Spread;
import java.util.List;

/** What every family of paces is made from: a course, its fastest trip, and the usual traffic. */
public record PlanBasis(Course course, Trajectory fastest, TrafficDelay traffic) {
  /** The search for a duration is rough, and must not land among the plans that are flat out. */
  private static final double ROOM = 1.2;

  public static PlanBasis of(Course course, TrafficDelay traffic) {
    return new PlanBasis(course, SpeedProfiles.fastest(course), traffic);
  }

  /** The time in s of the fastest plan that a reserve for traffic is worth, with some room. */
  public double briskDuration() {
    return (1 + ROOM * Margins.FLAT_OUT) * fastest.duration();
  }

  /** The time in s of the fastest trip, with its reserve for traffic. */
  public double shortestInTraffic() {
    return fastest.duration()
        + new ExpectedDelay(course, fastest, traffic)
            .inTraffic(course.start().position(), List.of(), Spread::reserve);
  }
}
