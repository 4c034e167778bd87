package ecodrive.internal.sumo.study;

import ecodrive.internal.text.Decimals;
import java.util.stream.DoubleStream;

/** The deadline, in s, for a user who gave none, and the sentence that explains it. */
public record Deadline(double seconds, String explanation) {
  private static final double SLACK = 1.05;
  private static final int DECIMALS = 1;

  /**
   * SUMO's driver ignores hills, so a heavy vehicle's shortest time, in s, may be longer.
   *
   * @param bySumo the times of SUMO's driver, if it has any
   */
  static Deadline choose(DoubleStream bySumo, double shortest) {
    double[] times = bySumo.sorted().toArray();
    double median =
        times.length == 0 ? 0 : (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    return SLACK * median >= shortest
        ? above(median, "the median time of SUMO's driver")
        : above(shortest, "this vehicle's shortest time");
  }

  private static Deadline above(double time, String what) {
    String seconds = Decimals.rounded(SLACK * time, DECIMALS);
    return new Deadline(
        Decimals.parse(seconds),
        "No deadline was given, so it is %s s: 5 %% above %s, %s s."
            .formatted(seconds, what, Decimals.rounded(time, DECIMALS)));
  }
}
