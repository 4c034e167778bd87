package ecodrive.internal.identification;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a driver was at each time, and what the fitted vehicle used on the way. */
public final class Course {
  /**
   * The state at a time in s, with the means over the step that follows.
   *
   * @param position in m
   * @param speed in m/s
   * @param used since the start, in g or J
   * @param force at the wheels, in N
   * @param sine of the road angle
   * @param rate in g/s or W
   */
  public record Moment(
      double time,
      double position,
      double speed,
      double used,
      double force,
      double sine,
      double rate) {}

  private final List<Moment> moments = new ArrayList<>();
  private final double[] times;

  Course(List<Step> steps, Vehicle vehicle, EnergyMap map) {
    double time = 0;
    double position = 0;
    double used = 0;
    for (Step step : steps) {
      double force = step.load(vehicle);
      double rate = map.rate(step.speed(), force);
      moments.add(new Moment(time, position, step.startSpeed(), used, force, step.sine(), rate));
      time += step.duration();
      position += step.length();
      used += step.duration() * rate;
    }
    moments.add(new Moment(time, position, 0, used, 0, 0, 0));
    times = moments.stream().mapToDouble(Moment::time).toArray();
  }

  /** In the order of time. */
  public List<Moment> moments() {
    return List.copyOf(moments);
  }

  public Moment end() {
    return moments.get(moments.size() - 1);
  }

  /** In m/s, at a time in s that is not negative. */
  public double speedAt(double time) {
    int index = indexAt(time);
    if (index == times.length - 1) {
      return 0;
    }
    Moment from = moments.get(index);
    Moment to = moments.get(index + 1);
    double share = (time - from.time()) / (to.time() - from.time());
    return from.speed() + share * (to.speed() - from.speed());
  }

  /** In m, likewise. */
  public double positionAt(double time) {
    Moment from = moments.get(indexAt(time));
    return from.position() + (time - from.time()) * (from.speed() + speedAt(time)) / 2;
  }

  private int indexAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }
}
