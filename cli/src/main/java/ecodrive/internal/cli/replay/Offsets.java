package ecodrive.internal.cli.replay;

import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import java.util.List;

/**
 * How far a trip strayed from a driver's times along the same road.
 *
 * @param ahead the most by which it passed a place sooner than the driver, in s
 * @param behind the most by which it passed one later, in s
 */
record Offsets(double ahead, double behind) {
  /** In m. Two vehicles that wait this near each other are at the same stop. */
  private static final double SAME_PLACE = 30;

  static Offsets of(Trace trip, Trace driver) {
    return new Offsets(lead(trip, driver), lead(driver, trip));
  }

  /** The longest time that the second took to come near where the first was. */
  private static double lead(Trace first, Trace second) {
    List<Sample> following = second.samples();
    double most = 0;
    int index = 0;
    for (Sample sample : first.samples()) {
      while (index + 1 < following.size()
          && following.get(index).position() < sample.position() - SAME_PLACE) {
        index++;
      }
      most = Math.max(most, following.get(index).time() - sample.time());
    }
    return most;
  }
}
