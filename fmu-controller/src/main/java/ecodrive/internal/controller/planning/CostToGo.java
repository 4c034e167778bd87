package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.model.State;
import java.util.Comparator;
import java.util.List;

/**
 * The cost and the time to go from anywhere on a course, as whole trips from slow to fastest.
 * Between two neighbours lies a pace for any time left, so planning again is a look-up.
 */
public final class CostToGo {
  /** Bounds a sample's work: regaining a trip's speed is followed for this many cells. */
  private static final int CATCH_UP_CELLS = 150;

  private final Course course;
  private final List<Trajectory> trips;
  private final List<LimitLoss> limitLosses;

  CostToGo(Course course, List<Trajectory> trips) {
    this.course = course;
    this.trips =
        trips.stream().sorted(Comparator.comparingDouble(Trajectory::duration).reversed()).toList();
    limitLosses = this.trips.stream().map(trip -> new LimitLoss(course, trip)).toList();
  }

  public Course course() {
    return course;
  }

  /** Slowest first. */
  public List<Trajectory> trips() {
    return trips;
  }

  /**
   * The slowest pace that reaches the end from a state within a time, or else the fastest.
   *
   * @param liveLimit in m/s. Nobody knows where it ends, so it is taken to last.
   */
  public Pace paceFor(int leg, State state, double timeLeft, double liveLimit) {
    int last = trips.size() - 1;
    int first = 0;
    while (first < last && !isInTime(first, leg, state, timeLeft, liveLimit)) {
      first++;
    }
    Trajectory faster = trips.get(first);
    double time = timeToGo(first, leg, state, liveLimit);
    if (first == 0 || time > timeLeft) {
      return new Pace(faster, faster, leg, 1, time, first == last);
    }
    double slower = timeToGo(first - 1, leg, state, liveLimit);
    double share = clamp((slower - timeLeft) / (slower - time), 0, 1);
    return new Pace(trips.get(first - 1), faster, leg, share, timeLeft, first == last);
  }

  /** The first test is the quicker one, and rules most trips out. */
  private boolean isInTime(int index, int leg, State state, double timeLeft, double liveLimit) {
    return trips.get(index).leg(leg).at(state.position()).timeToGo() <= timeLeft
        && timeToGo(index, leg, state, liveLimit) <= timeLeft;
  }

  private double timeToGo(int index, int leg, State state, double liveLimit) {
    return timeToGo(trips.get(index), leg, state)
        + limitLosses.get(index).after(state.position(), liveLimit);
  }

  /** The trip's own time to go, plus what is lost until its speed is regained. */
  private double timeToGo(Trajectory trip, int legIndex, State state) {
    Leg leg = course.legs().get(legIndex);
    Profile profile = trip.leg(legIndex);
    double position = Math.max(state.position(), leg.start());
    double speed = state.speed();
    double time = 0;
    int first = leg.cellAt(position);
    int end = Math.min(leg.cells() - 1, first + CATCH_UP_CELLS);
    boolean behind = speed < profile.at(position).speed();
    for (int i = first; behind && i < end; i++) {
      double energy = speed * speed / 2;
      double distance = leg.position(i + 1) - position;
      double gain =
          SpeedProfiles.reachable(course, leg, i, energy, 1, trip.acceleration()) - energy;
      double reached = Math.sqrt(2 * (energy + gain * distance / leg.length(i)));
      behind = reached < profile.speedAtNode(i + 1);
      double next = Math.min(reached, profile.speedAtNode(i + 1));
      time += 2 * distance / (speed + next);
      position = leg.position(i + 1);
      speed = next;
    }
    return time + profile.at(position).timeToGo();
  }
}
