package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Removes a meter's spikes and dropouts: readings that are far from their neighbours, and whose
 * error is too. An error that lasts, or a step that comes sooner than expected, is what the next
 * fit has to learn from.
 */
final class Spikes {
  private static final double STANDARD_DEVIATIONS = 4;

  /** The least spike, scaled, however clean the meter is. */
  private static final double SMALLEST = 0.1;

  /** On each side of a reading. So many wild readings in a row are still removed. */
  private static final int NEIGHBOURS = 3;

  private Spikes() {}

  static List<Stretch> removed(
      List<Stretch> stretches, SteadyRate fit, MeterLag lag, Scales scales) {
    List<Stretch> cleaned = new ArrayList<>();
    for (Stretch stretch : stretches) {
      double[] errors = lag.readings(stretch, fit);
      for (int i = 0; i < errors.length; i++) {
        errors[i] = stretch.rates[i] - errors[i];
      }
      double threshold =
          Math.max(SMALLEST * scales.rate(), STANDARD_DEVIATIONS * Robust.spread(errors));
      double[] rates = stretch.rates.clone();
      for (int i = 0; i < errors.length; i++) {
        if (Math.abs(errors[i]) > threshold
            && Math.abs(excess(errors, i)) > threshold
            && Math.abs(excess(stretch.rates, i)) > threshold) {
          rates[i] -= excess(errors, i);
        }
      }
      cleaned.add(stretch.withRates(rates));
    }
    return cleaned;
  }

  /** Over the median of the neighbourhood, which follows a step. */
  private static double excess(double[] values, int i) {
    int from = Math.max(0, i - NEIGHBOURS);
    int to = Math.min(values.length, i + NEIGHBOURS + 1);
    return values[i] - Robust.median(Arrays.copyOfRange(values, from, to));
  }
}
