package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.fitting.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the lag with which a steady rate explains a meter best, by a pattern search on the absolute
 * error of the readings. It looks only where the force changes most, so its work is bounded.
 */
final class LagSearch {
  private static final int EXCERPT_READINGS = 50;
  private static final int EXCERPTS = 24;

  /** An excerpt's first readings follow from what came before it. */
  private static final int RUN_IN = 6;

  private static final int REWEIGHTINGS = 2;
  private static final double LONGEST = 4;
  private static final double EARLIEST = -1.5;
  private static final double FINEST_STEP = 0.03;

  /** The share of the error that a lead and a lag must explain for each second that cancels. */
  private static final double PARSIMONY = 0.02;

  /** The first changes the total lag. The others keep it, as the error's valleys do. */
  private static final List<MeterLag> DIRECTIONS =
      List.of(
          new MeterLag(1, 0, 0),
          new MeterLag(-1, 1, 0),
          new MeterLag(1, 0, 1),
          new MeterLag(0, 1, 0),
          new MeterLag(0, 0, 1));

  private record Excerpt(Stretch stretch, double activity) {}

  private final List<Stretch> excerpts = new ArrayList<>();

  /** The excerpts' readings after their run-in, one after the other. */
  private final double[] metered;

  /** Errors below this, in g/s or W, weigh alike. */
  private final double smallError;

  LagSearch(List<Stretch> stretches, Scales scales) {
    smallError = scales.rate() / 100;
    List<Excerpt> all = new ArrayList<>();
    for (Stretch stretch : stretches) {
      for (int from = 0; from + RUN_IN + 1 < stretch.size(); from += EXCERPT_READINGS) {
        Stretch part = stretch.part(from, Math.min(stretch.size(), from + EXCERPT_READINGS));
        all.add(new Excerpt(part, activity(part)));
      }
    }
    all.sort(Comparator.comparingDouble(excerpt -> -excerpt.activity()));
    for (Excerpt excerpt : all.subList(0, Math.min(EXCERPTS, all.size()))) {
      excerpts.add(excerpt.stretch());
    }
    metered = joined(excerpt -> excerpt.rates);
  }

  private double[] joined(Function<Stretch, double[]> column) {
    double[] all = new double[excerpts.size() * EXCERPT_READINGS];
    int count = 0;
    for (Stretch excerpt : excerpts) {
      System.arraycopy(column.apply(excerpt), RUN_IN, all, count, excerpt.size() - RUN_IN);
      count += excerpt.size() - RUN_IN;
    }
    return Arrays.copyOf(all, count);
  }

  /** Changes of traction, which every powertrain shows on its meter. */
  private static double activity(Stretch part) {
    double sum = 0;
    for (int i = RUN_IN; i < part.size(); i++) {
      sum += Math.abs(Math.max(0, part.forces[i]) - Math.max(0, part.forces[i - 1]));
    }
    return sum;
  }

  /** The best lag near a guess, with steps that begin at a size in s. */
  MeterLag improve(MeterLag guess, double firstStep, SteadyRate rate) {
    MeterLag best = guess;
    double least = error(best, rate);
    for (double step = firstStep; step >= FINEST_STEP; step /= 2) {
      for (MeterLag direction : DIRECTIONS) {
        MeterLag start = best;
        for (int sign = 1; sign >= -1 && best.equals(start); sign -= 2) {
          MeterLag trial = moved(best, direction, sign * step);
          for (double error = error(trial, rate); error < least; error = error(trial, rate)) {
            best = trial;
            least = error;
            trial = moved(best, direction, sign * step);
          }
        }
      }
    }
    return best;
  }

  private static MeterLag moved(MeterLag lag, MeterLag direction, double step) {
    return new MeterLag(
        lag.delay() + step * direction.delay(),
        lag.timeConstant() + step * direction.timeConstant(),
        lag.lead() + step * direction.lead());
  }

  private double error(MeterLag lag, SteadyRate rate) {
    if (lag.delay() < EARLIEST
        || Math.min(lag.timeConstant(), lag.lead()) < 0
        || Math.max(lag.delay(), Math.max(lag.timeConstant(), lag.lead())) > LONGEST) {
      return Double.POSITIVE_INFINITY;
    }
    double[] predicted = joined(excerpt -> lag.readings(excerpt, rate));
    double parts = Math.abs(lag.delay()) + lag.timeConstant() + lag.lead();
    return errorOfBestLine(predicted) * (1 + PARSIMONY * (parts - Math.abs(lag.total())));
  }

  /**
   * A rate that was fitted with too short a lag is too flat, and would confirm that lag. So the
   * prediction's gain and offset are fitted again, by reweighted least squares.
   */
  private double errorOfBestLine(double[] predicted) {
    double gain = 1;
    double offset = 0;
    for (int pass = 0; pass < REWEIGHTINGS; pass++) {
      LeastSquares line = new LeastSquares(2);
      double[] row = {1, 0};
      for (int i = 0; i < metered.length; i++) {
        row[1] = predicted[i];
        double error = Math.abs(gain * predicted[i] + offset - metered[i]);
        line.add(row, metered[i], 1 / (smallError + error));
      }
      double[] best = line.solve().coefficients();
      offset = best[0];
      gain = best[1];
    }
    double sum = 0;
    for (int i = 0; i < metered.length; i++) {
      sum += Math.abs(gain * predicted[i] + offset - metered[i]);
    }
    return sum;
  }
}
