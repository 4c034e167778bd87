package ecodrive.internal.cli.run;

import ecodrive.internal.controller.ShortestTrip;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.text.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The deadlines of a run. Whether one can be met is for the controller to say.
 *
 * @param seconds at least one
 * @param explanation for a user who left the choice to us
 */
record Deadlines(List<Double> seconds, Optional<String> explanation) {
  private static final int MOST_DEADLINES = 12;

  /** Bounds the time and memory that one trip takes. */
  private static final int MOST_STEPS = 1_000_000;

  /** A chosen deadline leaves room to glide: this share of the shortest time, and some more. */
  private static final double SLACK = 0.25;

  private static final double EXTRA_SECONDS = 20;
  private static final double ROUND_TO_SECONDS = 10;

  /** The default road keeps the default deadline if the vehicle has this share of time to spare. */
  private static final double LEAST_SLACK = 0.1;

  /** The deadlines that were asked for, or else a sensible one. */
  static Deadlines of(List<Double> asked, Side controller, Road road) {
    boolean set = controller.isSet(Settings.DEADLINE);
    List<Double> parameter = List.of(controller.number(Settings.DEADLINE));
    if (set && !asked.isEmpty() && !asked.equals(parameter)) {
      throw new IllegalArgumentException("--deadline and --set trip.deadline differ; keep one");
    }
    if (asked.size() > MOST_DEADLINES) {
      throw new IllegalArgumentException("--deadline takes at most " + MOST_DEADLINES + " values");
    }
    List<Double> given = set ? parameter : asked;
    Deadlines deadlines =
        given.isEmpty() ? choose(controller, road) : new Deadlines(given, Optional.empty());
    deadlines.seconds.forEach(deadline -> checkSize(deadline, controller));
    return deadlines;
  }

  private static Deadlines choose(Side controller, Road road) {
    double maxSpeed = controller.checked(Parameter.MAX_SPEED);
    Start start =
        new Start(
            controller.checked(Parameter.START_POSITION),
            controller.checked(Parameter.START_SPEED));
    Finish finish =
        new Finish(
            controller.checked(Parameter.END_SPEED),
            controller.checked(Parameter.ARRIVAL_TOLERANCE));
    double shortest =
        ShortestTrip.time(controller.vehicle(), road.route(), maxSpeed, start, finish);
    double usual = controller.number(Settings.DEADLINE);
    boolean wholeCommute = road.isDefault() && start.equals(Start.AT_ORIGIN) && !finish.isAtSpeed();
    if (wholeCommute && usual >= shortest * (1 + LEAST_SLACK)) {
      return new Deadlines(List.of(usual), Optional.empty());
    }
    double relaxed = shortest * (1 + SLACK) + EXTRA_SECONDS;
    double rounded = Math.ceil(relaxed / ROUND_TO_SECONDS) * ROUND_TO_SECONDS;
    String explanation =
        "No deadline was given, so it is %s s; the shortest possible is %s s."
            .formatted(Decimals.exact(rounded), Decimals.exact(Math.ceil(shortest)));
    return new Deadlines(List.of(rounded), Optional.of(explanation));
  }

  private static void checkSize(double deadline, Side controller) {
    if (deadline / controller.checked(Parameter.SAMPLE_TIME) > MOST_STEPS) {
      throw new IllegalArgumentException(
          "a deadline of %s s is more than the limit of %s steps of %s; change either"
              .formatted(Decimals.rounded(deadline, 3), MOST_STEPS, Settings.SAMPLE_TIME));
    }
  }

  /** Lets the controller refuse the tightest of several before any trip is driven. */
  void submitTo(Component controller, Settings settings) {
    if (seconds.size() > 1) {
      Settings tightest =
          settings
              .withController(Settings.MEMORY, "")
              .withController(Settings.DEADLINE, Decimals.exact(Collections.min(seconds)));
      controller.start(tightest.controller().values()).close();
    }
  }
}
