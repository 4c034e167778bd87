package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import java.util.Comparator;
import java.util.List;

/**
 * Trajectories on one course from slow to fastest. Between two neighbours lies a pace for any time
 * left, so planning again after a hold-up is a look-up.
 */
public final class Ladder {
  /** Bounds a sample's work: regaining a rung's speed is followed for this many cells. */
  private static final int CATCH_UP_CELLS = 150;

  private final Course course;
  private final List<Trajectory> rungs;
  private final List<LimitLoss> limitLosses;

  Ladder(Course course, List<Trajectory> rungs) {
    this.course = course;
    this.rungs =
        rungs.stream().sorted(Comparator.comparingDouble(Trajectory::duration).reversed()).toList();
    limitLosses = this.rungs.stream().map(rung -> new LimitLoss(course, rung)).toList();
  }

  public Course course() {
    return course;
  }

  /** Slowest first. */
  public List<Trajectory> rungs() {
    return rungs;
  }

  /** The least time in s from a state to the end of the road. */
  public double shortestTime(int leg, State state) {
    return timeToGo(rungs.get(rungs.size() - 1), leg, state);
  }

  /**
   * The slowest pace that reaches the end from a state within a time, or else the fastest.
   *
   * @param liveLimit in m/s. Nobody knows where it ends, so it is taken to last.
   */
  public Pace paceFor(int leg, State state, double timeLeft, double liveLimit) {
    int last = rungs.size() - 1;
    double slowerLoss = 0;
    for (int i = 0; i <= last; i++) {
      Trajectory rung = rungs.get(i);
      double loss = limitLosses.get(i).after(state.position(), liveLimit);
      if (rung.leg(leg).at(state.position()).timeToGo() + loss <= timeLeft) {
        double time = timeToGo(rung, leg, state) + loss;
        if (time <= timeLeft && i == 0) {
          return new Pace(rung, rung, leg, 1, time, loss, false);
        }
        if (time <= timeLeft) {
          double slower = timeToGo(rungs.get(i - 1), leg, state) + slowerLoss;
          double share = Numbers.clamp((slower - timeLeft) / (slower - time), 0, 1);
          double blended = Numbers.between(slowerLoss, loss, share);
          return new Pace(rungs.get(i - 1), rung, leg, share, timeLeft, blended, i == last);
        }
      }
      slowerLoss = loss;
    }
    double shortest = Math.max(shortestTime(leg, state), timeLeft);
    return new Pace(rungs.get(last), rungs.get(last), leg, 1, shortest, slowerLoss, true);
  }

  /** The rung's own time to go, plus what is lost until its speed is regained. */
  private double timeToGo(Trajectory rung, int legIndex, State state) {
    Leg leg = course.legs().get(legIndex);
    Profile profile = rung.leg(legIndex);
    double position = Math.max(state.position(), leg.start());
    double speed = state.speed();
    double time = 0;
    int first = leg.cellAt(position);
    int end = Math.min(leg.cells() - 1, first + CATCH_UP_CELLS);
    boolean behind = speed < profile.at(position).speed();
    for (int i = first; behind && i < end; i++) {
      double energy = speed * speed / 2;
      double distance = leg.positions[i + 1] - position;
      double gain =
          SpeedProfiles.reachable(course.vehicle(), leg, i, energy, 1, rung.acceleration())
              - energy;
      double reached = Math.sqrt(2 * (energy + gain * distance / leg.length(i)));
      behind = reached < profile.speedAtNode(i + 1);
      double next = Math.min(reached, profile.speedAtNode(i + 1));
      time += 2 * distance / (speed + next);
      position = leg.positions[i + 1];
      speed = next;
    }
    return time + profile.at(position).timeToGo();
  }
}
