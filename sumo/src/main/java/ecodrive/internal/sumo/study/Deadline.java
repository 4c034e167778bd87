package ecodrive.internal.sumo.study;

import ecodrive.internal.text.Decimals;

/** The deadline, in s, for a user who gave none, and the sentence that explains it. */
public record Deadline(double seconds, String explanation) {
  private static final double SLACK = 1.05;
  private static final int DECIMALS = 1;

  /**
   * SUMO's driver ignores hills, so a heavy vehicle's shortest time, in s, may be longer.
   *
   * @param median the time of SUMO's driver; 0 if it has none
   */
  static Deadline choose(double median, double shortest) {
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
