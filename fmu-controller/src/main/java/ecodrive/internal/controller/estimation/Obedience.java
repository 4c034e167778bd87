package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.CommandMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Whether the wheel force over an interval answers the commands, as that of any actuator would.
 * What does not is a driver, a gear change or a saturation, and teaches nothing about the actuator.
 */
enum Obedience {
  ANSWERS,
  /** It does not answer the latest commands, but a long dead time could explain that. */
  DOUBTFUL,
  /** No command of the last seconds explains it. */
  OVERRIDDEN;

  /**
   * What any actuator may make of a command: these multiples, give or take these forces in m/s².
   */
  private static final double LEAST_GAIN = 0.5;

  private static final double MOST_GAIN = 1.6;
  private static final double MOST_EXCESS = 0.3;
  private static final double MOST_DRAG = 0.7;
  private static final double MOST_CREEP = 1.2;

  /** In s. */
  private static final double LONGEST_DEAD_TIME = 1.3;

  /** The slowest lag still closes this share of the distance in an interval. */
  private static final double LEAST_APPROACH = 0.05;

  static Obedience of(
      Interval interval, CommandHistory commands, CommandModel model, double deadTime) {
    if (!strays(interval, model.asked(commands.since(interval.from().time() - deadTime)))) {
      return ANSWERS;
    }
    double longest = Math.max(deadTime, LONGEST_DEAD_TIME);
    return strays(interval, model.asked(commands.since(interval.from().time() - longest)))
        ? OVERRIDDEN
        : DOUBTFUL;
  }

  /** Traction that falls short is never taken for a driver, since gears and power do the same. */
  private static boolean strays(Interval interval, CommandHistory.Range asked) {
    double highest =
        (asked.most() > 0 ? MOST_GAIN : LEAST_GAIN) * asked.most()
            + MOST_EXCESS
            + MOST_CREEP * CommandMap.creepShare(interval.meanSpeed());
    double lowest = MOST_GAIN * Math.min(0, asked.least()) - MOST_DRAG;
    DoubleUnaryOperator distance = force -> Math.max(force - highest, lowest - force);
    double now = distance.applyAsDouble(interval.to().force());
    return now > 0 && now > (1 - LEAST_APPROACH) * distance.applyAsDouble(interval.from().force());
  }
}
