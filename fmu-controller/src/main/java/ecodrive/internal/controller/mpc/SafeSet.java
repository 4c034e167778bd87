package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.Trajectory;
import java.util.ArrayList;
import java.util.List;

/**
 * The trajectories that a mode may end its horizon on.
 *
 * @param trips stored trips that were on time, best first
 * @param plans whole-trip optima, slowest first
 * @param lookAhead the length of the polynomial fits' window, in m
 */
public record SafeSet(Mode mode, List<Trajectory> trips, List<Trajectory> plans, double lookAhead) {
  public static final SafeSet EMPTY = new SafeSet(Mode.CRUISE, List.of(), List.of(), 0);

  /** How many stored trips a hull is made of. */
  public static final int MAX_TRIPS = 3;

  private static final int NEAREST_PLANS = 3;

  /** A trip that is this far behind the clock, in s, can still be caught up with. */
  private static final double CATCH_UP = 1.5;

  /** The trajectories that can meet the deadline from a position, and the next slower plans. */
  List<Profile> near(int leg, double position, double timeLeft) {
    List<Profile> near = new ArrayList<>();
    int inTime = 0;
    while (inTime < plans.size() && timeToGo(plans.get(inTime), leg, position) > timeLeft) {
      inTime++;
    }
    if (!plans.isEmpty()) {
      int first = Math.max(0, Math.min(plans.size() - NEAREST_PLANS, inTime - 1));
      if (inTime > 1 && inTime < plans.size() && closerToSlower(inTime, leg, position, timeLeft)) {
        first = inTime - 2;
      }
      for (int i = first; i < Math.min(plans.size(), first + NEAREST_PLANS); i++) {
        near.add(plans.get(i).leg(leg));
      }
    }
    boolean anyInTime = inTime < plans.size();
    for (Trajectory trip : trips) {
      if (near.size() < HullGoal.MAX_TRAJECTORIES) {
        near.add(trip.leg(leg));
        anyInTime |= timeToGo(trip, leg, position) < timeLeft + CATCH_UP;
      }
    }
    return anyInTime ? near : List.of();
  }

  private boolean closerToSlower(int inTime, int leg, double position, double timeLeft) {
    double faster = timeToGo(plans.get(inTime), leg, position);
    return timeToGo(plans.get(inTime - 1), leg, position) - timeLeft < timeLeft - faster;
  }

  private static double timeToGo(Trajectory trajectory, int leg, double position) {
    return trajectory.leg(leg).at(position).timeToGo();
  }
}
