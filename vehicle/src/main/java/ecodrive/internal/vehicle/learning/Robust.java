package ecodrive.internal.vehicle.learning;

import java.util.Arrays;

/** Statistics that a few wild values do not move. Each needs one value or more. */
public final class Robust {
  private static final double NORMAL_SPREAD_PER_MEDIAN = 1.4826;

  /** A median of more values is taken from this many, evenly spaced. */
  private static final int ENOUGH = 1000;

  private Robust() {}

  static double median(double[] values) {
    double[] sorted = new double[Math.min(ENOUGH, values.length)];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = values[(int) ((long) i * values.length / sorted.length)];
    }
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** The standard deviation of errors around zero. */
  public static double spread(double[] errors) {
    double[] sizes = new double[errors.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(errors[i]);
    }
    return NORMAL_SPREAD_PER_MEDIAN * median(sizes);
  }
}
