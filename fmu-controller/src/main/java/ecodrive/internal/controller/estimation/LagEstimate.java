package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.VehicleEstimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The force lag and the loop's dead time in s, learned while driving from the first seconds on.
 *
 * <p>Each pair on a grid predicts the measured wheel force, and the best record wins. The loss
 * grows slowly with the error, so a gear shift that no pair explains does not decide.
 *
 * @param loss the record of this estimate
 * @param losses the record of each pair
 */
public record LagEstimate(double timeConstant, double deadTime, double loss, List<Double> losses) {
  /** Multiples of the declared time constant. */
  private static final double[] LAGS = {
    1, 0.1, 0.25, 0.5, 0.7, 0.85, 1.2, 1.4, 1.7, 2, 2.5, 3.2, 4
  };

  /** Multiples of the sample period, which is at least the master's step. */
  private static final double[] DELAYS = {0, 0.2, 0.4, 0.5, 0.7, 1, 1.5, 2};

  public static final int PAIRS = LAGS.length * DELAYS.length;

  /** A prediction error in m/s² that sensor noise can explain. */
  private static final double NOISE = 0.03;

  /** A command closer than this to the force, in m/s², tells the pairs apart too little. */
  private static final double LEAST_EXCITATION = 0.12;

  /** How much better a pair's record must be to replace the present estimate. */
  private static final double SWITCH_MARGIN = 1;

  /** The wheel force per mass at the two ends of a sample, and the commands that led to it. */
  record Response(CommandHistory commands, double from, double to, double before, double after) {
    double predicted(double timeConstant, double deadTime) {
      return commands.forceAfter(before, from - deadTime, to - deadTime, timeConstant);
    }

    double loss(double timeConstant, double deadTime) {
      return StrictMath.log1p(square((after - predicted(timeConstant, deadTime)) / NOISE));
    }

    double excitation() {
      return Math.max(Math.abs(commands.last() - before), Math.abs(after - before));
    }
  }

  static LagEstimate of(VehicleEstimate known) {
    return new LagEstimate(
        known.timeConstant(), known.deadTime(), 0, Collections.nCopies(PAIRS, 0.0));
  }

  LagEstimate update(Response response, double declaredLag, double period) {
    if (response.excitation() < LEAST_EXCITATION) {
      return this;
    }
    List<Double> summed = new ArrayList<>(PAIRS);
    LagEstimate best =
        new LagEstimate(
            timeConstant, deadTime, loss + response.loss(timeConstant, deadTime), summed);
    double toBeat = best.loss - SWITCH_MARGIN;
    for (int i = 0; i < PAIRS; i++) {
      double lag = declaredLag * LAGS[i % LAGS.length];
      double delay = period * DELAYS[i / LAGS.length];
      summed.add(losses.get(i) + response.loss(lag, delay));
      if (summed.get(i) < toBeat) {
        toBeat = summed.get(i);
        best = new LagEstimate(lag, delay, toBeat, summed);
      }
    }
    return best;
  }
}
