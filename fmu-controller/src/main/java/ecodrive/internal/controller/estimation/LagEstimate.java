package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.estimation.CommandHistory.Response;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The force lag and the loop's dead time in s, learned while driving from the first seconds on.
 *
 * <p>Each pair on a grid predicts the measured wheel force, or for want of one the change in the
 * acceleration, and the best record wins. The loss grows slowly with the error, so a gear shift
 * that no pair explains does not decide.
 *
 * @param losses the record of each pair, and last that of the pair which the trip began with
 * @param models the same pairs run on the commands alone; empty while the force is measured
 */
public record LagEstimate(
    double timeConstant, double deadTime, int chosen, List<Double> losses, List<Model> models) {
  /** Multiples of the usual time constant. */
  private static final double[] LAGS = {
    1, 0.1, 0.25, 0.5, 0.7, 0.85, 1.2, 1.4, 1.7, 2, 2.5, 3.2, 4
  };

  /** Multiples of the sample period, which is at least the master's step, or of the least unit. */
  private static final double[] DELAYS = {0, 0.2, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 2, 2.6};

  private static final double LEAST_DELAY_UNIT = 0.5;

  private static final int KNOWN = LAGS.length * DELAYS.length;
  public static final int PAIRS = KNOWN + 1;

  /** Errors in m/s² that noise can explain: of a force, and of a change in the acceleration. */
  private static final double FORCE_NOISE = 0.03;

  private static final double ACCELERATION_NOISE = 0.1;

  /** Smaller changes, in m/s², tell the pairs apart too little, or may follow the grade. */
  private static final double LEAST_FORCE_CHANGE = 0.12;

  private static final double LEAST_BLIND_CHANGE = 0.4;

  /** How much better a pair's record must be to replace the present estimate. */
  private static final double SWITCH_MARGIN = 1;

  private static final double TIE = 1e-6;

  /**
   * A pair's own wheel force per mass.
   *
   * @param resistance what the last acceleration then leaves unexplained
   * @param stood whether the vehicle stood for some of that time
   */
  public record Model(double force, double resistance, boolean stood) {
    /** A standing vehicle only shows that the resistance is no less. */
    double changeFrom(Model before) {
      double change = resistance - before.resistance;
      return Numbers.clamp(
          change,
          stood ? 0 : Double.NEGATIVE_INFINITY,
          before.stood ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  /** The pairs to choose from. */
  record Grid(double usualLag, double period, double knownLag, double knownDeadTime) {
    double timeConstant(int pair) {
      return pair == KNOWN ? knownLag : usualLag * LAGS[pair % LAGS.length];
    }

    double deadTime(int pair) {
      return pair == KNOWN ? knownDeadTime : unit() * DELAYS[pair / LAGS.length];
    }

    /** How far back a command may still matter. */
    double reach() {
      return unit() * DELAYS[DELAYS.length - 1];
    }

    private double unit() {
      return Math.max(LEAST_DELAY_UNIT, period);
    }
  }

  /** The estimate that a trip begins with. */
  public static LagEstimate of(double timeConstant, double deadTime) {
    return new LagEstimate(
        timeConstant, deadTime, KNOWN, Collections.nCopies(PAIRS, 0.0), List.of());
  }

  /** Learns from a measured force. A steady one that misses its command is no matter of lag. */
  LagEstimate byForce(Interval interval, CommandHistory commands, Grid grid) {
    double moved = Math.abs(interval.to().force() - interval.from().force());
    double asked = commands.since(interval.from().time() - deadTime - interval.duration()).width();
    if (Math.max(moved, asked) < LEAST_FORCE_CHANGE) {
      return this;
    }
    return scored(
        pair ->
            interval.excess(commands, grid.timeConstant(pair), grid.deadTime(pair)) / FORCE_NOISE,
        grid,
        List.of());
  }

  /** Learns from the speed: with the right pair, the resistance that is left changes least. */
  LagEstimate bySpeed(Interval interval, CommandHistory commands, Grid grid) {
    double duration = interval.duration();
    double explained = interval.feltForce();
    boolean stood = Math.min(interval.from().speed(), interval.to().speed()) < State.STANDING;
    List<Model> next = new ArrayList<>(PAIRS);
    for (int pair = 0; pair < PAIRS; pair++) {
      double force = models.isEmpty() ? interval.from().force() : models.get(pair).force();
      Response response =
          interval.response(commands, force, grid.timeConstant(pair), grid.deadTime(pair));
      next.add(new Model(response.force(), response.impulse() / duration - explained, stood));
    }
    double asked = commands.since(interval.from().time() - grid.reach() - duration).width();
    if (models.isEmpty() || asked < LEAST_BLIND_CHANGE) {
      return new LagEstimate(timeConstant, deadTime, chosen, losses, next);
    }
    return scored(
        pair -> next.get(pair).changeFrom(models.get(pair)) / ACCELERATION_NOISE, grid, next);
  }

  private LagEstimate scored(IntToDoubleFunction error, Grid grid, List<Model> next) {
    List<Double> summed = new ArrayList<>(PAIRS);
    int best = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      summed.add(losses.get(pair) + StrictMath.log1p(square(error.applyAsDouble(pair))));
      // Of dead times that fit a measured force alike, the longest is the safe one.
      double tie = next.isEmpty() ? TIE : 0;
      best = summed.get(pair) < summed.get(best) + tie ? pair : best;
    }
    return summed.get(best) < summed.get(chosen) - SWITCH_MARGIN
        ? new LagEstimate(grid.timeConstant(best), grid.deadTime(best), best, summed, next)
        : new LagEstimate(timeConstant, deadTime, chosen, summed, next);
  }

  /** After a time in which the pairs' own forces have lost track of the real one. */
  LagEstimate restarted() {
    return new LagEstimate(timeConstant, deadTime, chosen, losses, List.of());
  }
}
