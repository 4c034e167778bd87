package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.List;

/** What a meter read along one trip, and how the vehicle was driven meanwhile. */
public final class MeterLog {
  /** Readings that are closer in time, in s, are averaged. */
  private static final double FINEST_STEP = 0.19;

  /** Nothing is known of what happened during a longer gap, in s. */
  private static final double LONGEST_STEP = 10;

  /** A faster reading, in m/s, is a fault of the sensor. */
  private static final double TOP_SPEED = 120;

  /**
   * One reading. It is left out if a value is not finite, or if its time does not advance.
   *
   * @param time in s
   * @param speed in m/s
   * @param force at the wheels in N, negative while braking
   * @param rate in g/s of fuel or W of battery power
   */
  public record Reading(double time, double speed, double force, double rate) {
    private boolean isUsable() {
      return Double.isFinite(time + force + rate) && Math.abs(speed) < TOP_SPEED;
    }
  }

  private final List<Stretch> stretches = new ArrayList<>();

  /** The log of these readings, which are in the order of time. */
  public MeterLog(List<Reading> readings) {
    List<Reading> stretch = new ArrayList<>();
    List<Reading> group = new ArrayList<>();
    double latest = Double.NEGATIVE_INFINITY;
    for (Reading reading : readings) {
      if (!reading.isUsable() || reading.time() <= latest) {
        continue;
      }
      if (!group.isEmpty() && reading.time() - group.get(0).time() >= FINEST_STEP) {
        closeGroup(group, stretch);
      }
      if (reading.time() - latest > LONGEST_STEP) {
        closeStretch(stretch);
      }
      group.add(reading);
      latest = reading.time();
    }
    closeGroup(group, stretch);
    closeStretch(stretch);
  }

  private static void closeGroup(List<Reading> group, List<Reading> stretch) {
    if (group.isEmpty()) {
      return;
    }
    double time = 0;
    double speed = 0;
    double force = 0;
    double rate = 0;
    for (Reading reading : group) {
      time += reading.time();
      speed += Math.max(0, reading.speed());
      force += reading.force();
      rate += reading.rate();
    }
    int count = group.size();
    stretch.add(new Reading(time / count, speed / count, force / count, rate / count));
    group.clear();
  }

  private void closeStretch(List<Reading> readings) {
    if (readings.size() > 1) {
      stretches.add(new Stretch(readings));
    }
    readings.clear();
  }

  static List<Stretch> stretchesOf(List<MeterLog> logs) {
    List<Stretch> all = new ArrayList<>();
    logs.forEach(log -> all.addAll(log.stretches));
    return all;
  }
}
