package ecodrive.internal.identification;

import ecodrive.vehicle.EnergyMap.Source;
import java.util.List;

/**
 * The means over a short time of a log.
 *
 * @param time of its middle, in s
 * @param duration in s
 * @param speed in m/s
 * @param force at the wheels in N, negative while braking
 * @param rate in g/s or W
 */
record Interval(double time, double duration, double speed, double force, double rate) {
  /** In g or J. */
  double amount() {
    return rate * duration;
  }

  /** In m. */
  double length() {
    return speed * duration;
  }

  /** Loggers differ in the sign of the current. Traction drains a battery, and braking fills it. */
  static boolean drainsBackwards(Source source, List<Interval> intervals) {
    return source == Source.BATTERY
        && intervals.stream().mapToDouble(i -> i.amount() * i.force() * i.speed()).sum() < 0;
  }

  Interval negated() {
    return new Interval(time, duration, speed, force, -rate);
  }
}
