package ecodrive.internal.classlib.java.util;

import java.util.function.DoubleConsumer;

/** Statistics whose sum is compensated by Kahan's method, as the JDK's is. */
public final class DoubleSummaryStatistics implements DoubleConsumer {
  private long count;
  private double sum;
  private double excess;
  private double plainSum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  @Override
  public void accept(double value) {
    count++;
    double corrected = value - excess;
    double rounded = sum + corrected;
    excess = (rounded - sum) - corrected;
    sum = rounded;
    plainSum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  public long getCount() {
    return count;
  }

  public double getSum() {
    double total = sum - excess;
    return Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total;
  }

  public double getAverage() {
    return count > 0 ? getSum() / (double) count : 0;
  }

  public double getMin() {
    return min;
  }

  public double getMax() {
    return max;
  }
}
