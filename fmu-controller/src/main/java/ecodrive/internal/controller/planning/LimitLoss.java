package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.model.Numbers;

/** The time that a trajectory would lose under one speed limit from a position to the end. */
final class LimitLoss {
  private static final double SHORTEST_STRETCH = 25;
  private static final int MAX_STRETCHES = 1000;

  private final double stretch;

  /** For each stretch, in s. */
  private final double[] durations;

  LimitLoss(Course course, Trajectory trajectory) {
    double length = course.rules().length();
    durations = new double[(int) Math.min(MAX_STRETCHES, Math.ceil(length / SHORTEST_STRETCH))];
    stretch = length / durations.length;
    double before = trajectory.duration();
    int leg = 0;
    for (int i = 0; i < durations.length; i++) {
      double end = (i + 1) * stretch;
      while (leg + 1 < course.legs().size() && course.legs().get(leg).end() < end) {
        leg++;
      }
      double after = trajectory.leg(leg).at(end).timeToGo();
      durations[i] = before - after;
      before = after;
    }
  }

  /** In s, for a position in m and a limit in m/s, which may be infinite. */
  double after(double position, double limit) {
    if (Double.isInfinite(limit)) {
      return 0;
    }
    double least = stretch / Math.max(0.1, limit);
    double place = Numbers.clamp(position / stretch, 0, durations.length);
    double loss = 0;
    for (int i = (int) place; i < durations.length; i++) {
      loss += Math.min(1, i + 1 - place) * Math.max(0, least - durations[i]);
    }
    return loss;
  }
}
