package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.constraints.Preview;
import java.util.List;

/**
 * One way to end the {@link DrivingProblem}'s horizon.
 *
 * @param around the horizon to linearise around, which also sets the number and length of the steps
 * @param stopTime when it comes to rest at the leg's stop; infinite if its horizon ends earlier
 * @param fallback whether it only stands in for the mode's own
 */
record Attempt(Horizon around, TerminalSet terminal, double stopTime, boolean fallback) {
  /** The stop becomes the terminal set when the horizon ends this many steps before it. */
  static final int HANDOVER_STEPS = 2;

  /** The horizon shrinks to where an end is passed, down to this many steps. */
  private static final int LEAST_STEPS_TO_END = 4;

  Attempt(Horizon around, TerminalSet terminal) {
    this(around, terminal, Double.POSITIVE_INFINITY, false);
  }

  static Attempt tracking(Guess guess) {
    return new Attempt(
        guess.untilRest(), new SpeedTracking(guess.horizon(), Double.isFinite(guess.stopTime())));
  }

  static Attempt onPlan(Preview preview, Guess guess) {
    Horizon around = guess.untilPast(preview.leg().end(), LEAST_STEPS_TO_END);
    return new Attempt(around, new PlanTerminal(around.end()));
  }

  /**
   * The horizon shrinks to end at the stop. None if it would have fewer than two steps.
   *
   * @param timeLeft in s to the end of the road
   */
  static List<Attempt> stopping(
      Preview preview, Guess guess, Horizon last, double stopTime, double timeLeft) {
    if (preview.leg().finish().isAtSpeed()) {
      return List.of(onPlan(preview, guess));
    }
    double span =
        Math.min(
            stopTime - preview.time(), preview.onLastLeg() ? timeLeft : Double.POSITIVE_INFINITY);
    long steps =
        Math.min(Math.round(span / preview.step()), guess.horizon().steps() + HANDOVER_STEPS);
    if (steps < 2) {
      return List.of();
    }
    Horizon around = last.shifted(preview.time(), preview.smoothState(), (int) steps, span / steps);
    return List.of(new Attempt(around, new StopTerminal(preview.leg().end()), stopTime, false));
  }

  Attempt asFallback() {
    return new Attempt(around, terminal, stopTime, true);
  }
}
