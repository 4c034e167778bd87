package ecodrive.internal.cli.run;

import ecodrive.controller.EcoDriveController;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.text.Decimals;
import java.util.List;

/**
 * The deadlines of a run.
 *
 * @param seconds at least one
 * @param shortest the least time in s in which the vehicle can drive the road
 * @param chosen whether the user left the choice to us
 */
record Deadlines(List<Double> seconds, double shortest, boolean chosen) {
  private static final int MOST_DEADLINES = 12;

  /** Bounds the time and memory that one trip takes. */
  private static final int MOST_STEPS = 1_000_000;

  /** A chosen deadline leaves room to glide: this share of the shortest time, and some more. */
  private static final double SLACK = 0.25;

  private static final double EXTRA_SECONDS = 20;
  private static final double ROUND_TO_SECONDS = 10;

  /** The default road keeps the default deadline if the vehicle has this share of time to spare. */
  private static final double LEAST_SLACK = 0.1;

  /**
   * The deadlines that were asked for, or else a sensible one.
   *
   * @throws IllegalArgumentException if one cannot be met
   */
  static Deadlines of(List<Double> asked, Side controller, Road road) {
    double maxSpeed = controller.checked(Parameter.MAX_SPEED);
    double shortest =
        EcoDriveController.shortestTripTime(controller.vehicle(), road.route(), maxSpeed);
    Deadlines deadlines = choose(asked, controller, road, shortest);
    deadlines.seconds.forEach(deadline -> deadlines.check(deadline, controller, road));
    return deadlines;
  }

  private static Deadlines choose(List<Double> asked, Side controller, Road road, double shortest) {
    boolean set = controller.isSet(Settings.DEADLINE);
    double parameter = controller.number(Settings.DEADLINE);
    if (set && !asked.isEmpty() && !asked.equals(List.of(parameter))) {
      throw new IllegalArgumentException("--deadline and --set trip.deadline differ; keep one");
    }
    if (asked.size() > MOST_DEADLINES) {
      throw new IllegalArgumentException("--deadline takes at most " + MOST_DEADLINES + " values");
    }
    if (!asked.isEmpty()) {
      return new Deadlines(asked, shortest, false);
    }
    if (set || (road.isDefault() && parameter >= shortest * (1 + LEAST_SLACK))) {
      return new Deadlines(List.of(parameter), shortest, false);
    }
    double relaxed = shortest * (1 + SLACK) + EXTRA_SECONDS;
    double rounded = Math.ceil(relaxed / ROUND_TO_SECONDS) * ROUND_TO_SECONDS;
    return new Deadlines(List.of(rounded), shortest, true);
  }

  private void check(double deadline, Side controller, Road road) {
    String given = "a deadline of " + Decimals.rounded(deadline, 3) + " s";
    if (deadline < shortest) {
      throw new IllegalArgumentException(
          "%s: %s cannot be met; the shortest that could work is %s s"
              .formatted(road.name(), given, shortestText()));
    }
    if (deadline / controller.checked(Parameter.SAMPLE_TIME) > MOST_STEPS) {
      throw new IllegalArgumentException(
          "%s is more than the limit of %s steps of %s; shorten the one or lengthen the other"
              .formatted(given, MOST_STEPS, Settings.SAMPLE_TIME));
    }
  }

  /** What to tell a user who gave no deadline. */
  String explanation() {
    return "No deadline was given, so it is %s s; the shortest possible is %s s."
        .formatted(Decimals.exact(seconds.get(0)), shortestText());
  }

  private String shortestText() {
    return Decimals.exact(Math.ceil(shortest));
  }
}
