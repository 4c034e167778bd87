package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to drive the whole road: a plan, a constant speed, or a stored trip.
 *
 * @param acceleration the most that it uses to regain its speed, in m/s²
 * @param setSpeed in m/s: the speed that it holds, or else the middle of its comfort band
 * @param ceilings by leg, the speed up to which the vehicle may roll before it brakes
 */
public record Trajectory(
    List<Profile> legs, double acceleration, double setSpeed, List<Profile> ceilings) {
  /**
   * Joins profiles, with the time in s that passes at the end of each. The result regains its speed
   * as briskly as it ever accelerates, and at least with the given acceleration.
   */
  static Trajectory join(List<Profile> legs, double[] waits, double acceleration, double setSpeed) {
    Profile[] joined = new Profile[legs.size()];
    double time = 0;
    double cost = 0;
    for (int i = legs.size() - 1; i >= 0; i--) {
      time += waits[i];
      joined[i] = new Profile(legs.get(i), time, cost);
      time += legs.get(i).duration();
      cost += legs.get(i).cost();
    }
    double own = legs.stream().mapToDouble(Profile::greatestAcceleration).max().orElse(0);
    return new Trajectory(List.of(joined), Math.max(own, acceleration), setSpeed, legs);
  }

  /** The trajectory through these energies at the nodes of each leg. */
  static Trajectory of(
      Course course, List<double[]> energies, double acceleration, double setSpeed) {
    int count = course.legs().size();
    List<Profile> profiles = new ArrayList<>();
    double[] waits = new double[count];
    double restart = course.margins().restartTime(course.vehicle());
    for (int i = 0; i < count; i++) {
      profiles.add(
          Profile.of(course.vehicle(), course.energy(), course.legs().get(i), energies.get(i)));
      waits[i] = i + 1 < count ? course.stopAfter(i).dwell() + restart : 0;
    }
    return join(profiles, waits, acceleration, setSpeed);
  }

  Trajectory rollingUpTo(List<Profile> higher) {
    return new Trajectory(legs, acceleration, setSpeed, higher);
  }

  public Profile leg(int index) {
    return legs.get(index);
  }

  /** The time for the whole road, in s. */
  public double duration() {
    return legs.get(0).at(Double.NEGATIVE_INFINITY).timeToGo();
  }
}
