package ecodrive.internal.sumo.study;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much less was used than by another driver on the same days, in percent.
 *
 * @param margin to either side, of the 95 % confidence interval; NaN after a single day
 */
public record Saving(double percent, double margin) {
  /** Student's t at 97.5 %, from one degree of freedom. */
  private static final double[] QUANTILES = {12.706, 4.303, 3.182, 2.776, 2.571};

  private static final double NORMAL_QUANTILE = 1.96;

  /** From each day's use. It is the ratio of the sums, and a battery that gains more has saved. */
  public static Saving of(double[] used, double[] reference) {
    int days = used.length;
    double base = Arrays.stream(reference).sum();
    double ratio = Arrays.stream(used).sum() / base;
    double percent = base == 0 ? Double.NaN : 100 * (1 - ratio) * Math.signum(base);
    if (days < 2) {
      return new Saving(percent, Double.NaN);
    }
    double squares =
        IntStream.range(0, days)
            .mapToDouble(day -> Math.pow(used[day] - ratio * reference[day], 2))
            .sum();
    double error = Math.sqrt(squares * days / (days - 1)) / Math.abs(base);
    return new Saving(percent, 100 * quantile(days - 1) * error);
  }

  /** Beyond the table, Fisher's expansion is within 0.1 %. */
  private static double quantile(int freedom) {
    if (freedom <= QUANTILES.length) {
      return QUANTILES[freedom - 1];
    }
    double z = NORMAL_QUANTILE;
    double first = (Math.pow(z, 3) + z) / 4;
    double second = (5 * Math.pow(z, 5) + 16 * Math.pow(z, 3) + 3 * z) / 96;
    double third = (3 * Math.pow(z, 7) + 19 * Math.pow(z, 5) + 17 * Math.pow(z, 3) - 15 * z) / 384;
    return z + (first + (second + third / freedom) / freedom) / freedom;
  }

  public double lowest() {
    return percent - margin;
  }

  public double highest() {
    return percent + margin;
  }
}
