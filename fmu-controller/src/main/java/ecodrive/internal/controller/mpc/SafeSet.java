package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.planning.Trajectory;
import java.util.List;
import java.util.Optional;

/**
 * The stored trips that the paper's two modes may end their horizon on. The other modes have none.
 *
 * @param trips best first
 * @param lookAhead the length of the polynomial fits' window, in m
 */
public record SafeSet(Mode mode, List<Trajectory> trips, double lookAhead) {
  /** A trip that is this far behind the clock, in s, may still be caught up with. */
  private static final double CATCH_UP = 1.5;

  /** One that is this far behind, in s, arrives within the time reserve as it is. */
  private static final double IN_TIME = 0.3;

  public static SafeSet empty(Mode mode) {
    return new SafeSet(mode, List.of(), 0);
  }

  /** By the best stored trip that is still in time, unless there are signals to plan for. */
  public Optional<Schedule> schedule(Preview preview, double timeLeft) {
    for (Trajectory trip : preview.redPhases().isEmpty() ? trips : List.<Trajectory>of()) {
      double timeToGo = trip.leg(preview.legIndex()).at(preview.state().position()).timeToGo();
      if (timeToGo < timeLeft + IN_TIME) {
        return Optional.of(
            Schedule.at(
                new Pace(trip, trip, preview.legIndex(), 1, timeToGo, false), preview.time()));
      }
    }
    return Optional.empty();
  }

  /** Whether any of the trips gets from a position to the end within about a time. */
  boolean isInTime(int leg, double position, double timeLeft) {
    return onLeg(leg).stream().anyMatch(trip -> trip.at(position).timeToGo() < timeLeft + CATCH_UP);
  }

  List<Profile> onLeg(int leg) {
    return trips.stream().map(trip -> trip.leg(leg)).toList();
  }
}
