package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.Trajectory;
import java.util.List;
import java.util.Optional;

/**
 * The trajectories that a mode may end its horizon on.
 *
 * @param trajectories stored trips, best first; or whole-trip plans, slowest first
 * @param lookAhead the length of the polynomial fits' window, in m
 */
public record SafeSet(Mode mode, List<Trajectory> trajectories, double lookAhead) {
  public static final SafeSet EMPTY = new SafeSet(Mode.CRUISE, List.of(), 0);

  /** How many trajectories a hull is made of. */
  public static final int MAX_NEAR = 3;

  /** A trajectory that is this far behind the clock, in s, may still be caught up with. */
  private static final double CATCH_UP = 1.5;

  /** One that is this far behind, in s, arrives within the time reserve as it is. */
  private static final double IN_TIME = 0.3;

  /** The pace of the best stored trip that is still in time; plans have their own ladder. */
  Optional<Pace> storedPace(Situation situation) {
    int leg = situation.legIndex();
    for (int i = 0; mode != Mode.PLANNED && i < trajectories.size(); i++) {
      Trajectory trip = trajectories.get(i);
      double timeToGo = trip.leg(leg).at(situation.vantage().state().position()).timeToGo();
      if (timeToGo < situation.timeLeft() + IN_TIME) {
        return Optional.of(new Pace(trip, trip, leg, 1, timeToGo, 0, false));
      }
    }
    return Optional.empty();
  }

  /**
   * The few trajectories whose time to go from a position is nearest to the time left; none if all
   * would be late.
   */
  List<Profile> near(int leg, double position, double timeLeft) {
    int count = trajectories.size();
    double[] spare = new double[count];
    boolean reachable = false;
    for (int i = 0; i < count; i++) {
      spare[i] = timeLeft - trajectories.get(i).leg(leg).at(position).timeToGo();
      reachable |= spare[i] > -CATCH_UP;
    }
    // Slide the window until its middle is the first in time, or the nearer slower neighbour.
    int first = 0;
    while (first + MAX_NEAR < count && spare[first + 1] + spare[first + 2] < 0) {
      first++;
    }
    Profile[] near = new Profile[reachable ? Math.min(count, MAX_NEAR) : 0];
    for (int i = 0; i < near.length; i++) {
      near[i] = trajectories.get(first + i).leg(leg);
    }
    return List.of(near);
  }
}
