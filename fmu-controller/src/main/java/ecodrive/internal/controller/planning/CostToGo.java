package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;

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
    return paceFor(leg, state, Double.POSITIVE_INFINITY, timeLeft, liveLimit);
  }

  /** Likewise for a position on the way. */
  Pace paceFor(int leg, State state, double position, double timeLeft, double liveLimit) {
    int last = trips.size() - 1;
    int first = 0;
    // The first test is the quicker one, and rules most trips out.
    while (first < last
        && (timeFrom(first, state.position(), liveLimit) - timeFrom(first, position, liveLimit)
                > timeLeft
            || timeToGo(first, leg, state, liveLimit) - timeFrom(first, position, liveLimit)
                > timeLeft)) {
      first++;
    }
    double faster = timeToGo(first, leg, state, liveLimit);
    double spare = timeLeft - (faster - timeFrom(first, position, liveLimit));
    if (first == 0 || spare < 0) {
      return new Pace(trips.get(first), trips.get(first), leg, 1, faster, first == last);
    }
    double slower = timeToGo(first - 1, leg, state, liveLimit);
    double late = Math.max(1e-9, slower - timeFrom(first - 1, position, liveLimit) - timeLeft);
    double share = late / (late + spare);
    return new Pace(
        trips.get(first - 1),
        trips.get(first),
        leg,
        share,
        between(slower, faster, share),
        first == last);
  }

  /** The time in s that a pace takes from a position, which may be infinite, to the end. */
  double timeToGo(Pace pace, double position, double liveLimit) {
    double slower = timeFrom(trips.indexOf(pace.slower()), position, liveLimit);
    return between(
        slower, timeFrom(trips.indexOf(pace.faster()), position, liveLimit), pace.share());
  }

  /** Likewise its cost, in J/kg. */
  double costToGo(Pace pace, double position) {
    return between(
        at(pace.slower(), position).costToGo(),
        at(pace.faster(), position).costToGo(),
        pace.share());
  }

  private Waypoint at(Trajectory trip, double position) {
    return trip.leg(course.legAt(position)).at(position);
  }

  private double timeFrom(int index, double position, double liveLimit) {
    return at(trips.get(index), position).timeToGo()
        + limitLosses.get(index).after(position, liveLimit);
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
