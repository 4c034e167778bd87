package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.State;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The time in s that a plan would lose from a position to the end: under a speed limit, or in the
 * traffic of earlier days. A slow plan loses less than a fast one, and nothing where it is slower
 * than the traffic was.
 */
final class ExpectedDelay {
  /** What a signal costs is lost from this far before it to this far after it, in m. */
  private static final double BEFORE_SIGNAL = 200;

  private static final double AFTER_SIGNAL = 75;

  private final double stretch;

  /** The plan's own, for each stretch. */
  private final double[] durations;

  /** From the start of each stretch, and from the end. */
  private final TrafficDelay.Spread[] inTraffic;

  ExpectedDelay(Course course, Plan plan, TrafficDelay traffic) {
    double length = course.rules().length();
    durations = new double[TrafficDelay.stretches(length)];
    stretch = length / durations.length;
    double before = plan.duration();
    for (int i = 0; i < durations.length; i++) {
      double end = (i + 1) * stretch;
      double after = plan.leg(course.legAt(end)).at(end).timeToGo();
      durations[i] = before - after;
      before = after;
    }
    inTraffic = new TrafficDelay.Spread[durations.length + 1];
    Arrays.fill(inTraffic, TrafficDelay.Spread.NONE);
    double[] lost = new double[traffic.days().size()];
    for (int i = durations.length - 1; i >= 0 && lost.length > 0; i--) {
      for (int day = 0; day < lost.length; day++) {
        lost[day] += Math.max(0, traffic.days().get(day).get(i) - durations[i]);
      }
      inTraffic[i] = TrafficDelay.spreadOf(lost);
    }
  }

  /** Under a limit in m/s, which may be infinite. */
  double underLimit(double position, double limit) {
    if (Double.isInfinite(limit)) {
      return 0;
    }
    double least = stretch / Math.max(State.STANDING, limit);
    double place = clamp(position / stretch, 0, durations.length);
    double loss = 0;
    for (int i = (int) place; i < durations.length; i++) {
      loss += Math.min(1, i + 1 - place) * Math.max(0, least - durations[i]);
    }
    return loss;
  }

  /**
   * In traffic, but for the signals whose red is planned for: reaching one of those sooner wins
   * nothing back.
   *
   * @param measure picks the usual delay or the reserve
   */
  double inTraffic(
      double position, List<RedPhase> planned, ToDoubleFunction<TrafficDelay.Spread> measure) {
    double delay = after(position, measure);
    double counted = position;
    for (RedPhase red : planned) {
      double from = Math.max(counted, red.position() - BEFORE_SIGNAL);
      counted = Math.max(from, red.position() + AFTER_SIGNAL);
      delay -= after(from, measure) - after(counted, measure);
    }
    return Math.max(0, delay);
  }

  private double after(double position, ToDoubleFunction<TrafficDelay.Spread> measure) {
    return measure.applyAsDouble(inTraffic[(int) clamp(position / stretch, 0, durations.length)]);
  }
}
