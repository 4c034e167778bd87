package ecodrive.internal.controller.control;

import ecodrive.internal.controller.learning.TrafficDelay;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.planning.Ladder;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.safety.Vantage;

/** The trip's timekeeping. Times are in s after the start. */
record Schedule(double deadline, TrafficDelay trafficDelay) {
  /** The reserve is this share of the deadline, within these bounds in s. */
  private static final double RESERVE_SHARE = 0.012;

  private static final double LEAST_RESERVE = 0.7;
  private static final double MOST_RESERVE = 1.2;
  private static final double USUAL_PERIOD = 0.5;
  private static final double USUAL_LAG = 1.2;
  private static final double LAGS_IN_A_STOP = 2;

  /** As much as the baseline may keep in hand while it still uses its deadline. */
  private static final double CLIMB_RESERVE_SHARE = 0.018;

  /** When to arrive, so that an error in the stop and the sample that sees it still fit. */
  static double target(double deadline, double period, double deadTime, double timeConstant) {
    double reserve = Numbers.clamp(RESERVE_SHARE * deadline, LEAST_RESERVE, MOST_RESERVE);
    // Paces leave the lag out, which the reserve covers only up to a usual one.
    double sluggish = LAGS_IN_A_STOP * Math.max(0, timeConstant - USUAL_LAG);
    return deadline - reserve - Math.max(0, period - USUAL_PERIOD) - deadTime - sluggish;
  }

  /**
   * The time that may be spent driving from here, with every reserve taken off.
   *
   * @param unseenClimbs whether the road is unknown and a climb could slow the vehicle down
   */
  double timeLeft(double time, Vantage vantage, boolean unseenClimbs) {
    double target = target(deadline, vantage.period(), vantage.deadTime(), vantage.timeConstant());
    if (unseenClimbs) {
      target = Math.min(target, (1 - CLIMB_RESERVE_SHARE) * deadline);
    }
    return target - trafficDelay.reserveAfter(vantage.state().position()) - time;
  }

  /** Whether even the fastest trip on a free road would be late. */
  boolean isLost(double time, Ladder ladder, int leg, Vantage vantage, Pace pace) {
    return pace.urgent() && time + ladder.shortestTime(leg, vantage.state()) > deadline;
  }

  double expectedArrival(double time, Vantage vantage, Pace pace) {
    return time + pace.timeToGo() + trafficDelay.usualAfter(vantage.state().position());
  }
}
