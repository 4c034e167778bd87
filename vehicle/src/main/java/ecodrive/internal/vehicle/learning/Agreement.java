package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.List;

/**
 * How well a model explains a meter. The meter's noise is no fault of the model, so the readings
 * are compared as means over ten seconds.
 *
 * @param explained the share of those means' variance, from 0 to 1
 * @param error their rms error, as a share of their mean size
 * @param bias the error of the total, as a share of the total size; positive if the model is high
 */
public record Agreement(double explained, double error, double bias) {
  private static final double WINDOW = 10;

  /** The agreement of a steady rate, read through a lag, with logs. */
  public static Agreement of(SteadyRate rate, MeterLag lag, List<MeterLog> logs) {
    List<Stretch> stretches = new ArrayList<>();
    logs.forEach(log -> stretches.addAll(log.stretches()));
    return over(stretches, rate, lag);
  }

  static Agreement over(List<Stretch> stretches, SteadyRate rate, MeterLag lag) {
    Sums sums = new Sums();
    for (Stretch stretch : stretches) {
      double[] predicted = lag.readings(stretch, rate);
      double time = 0;
      double metered = 0;
      double excess = 0;
      for (int i = 1; i < predicted.length; i++) {
        time += stretch.step(i);
        metered += stretch.step(i) * stretch.rates[i];
        excess += stretch.step(i) * (predicted[i] - stretch.rates[i]);
        if (time >= WINDOW || i == predicted.length - 1) {
          sums.add(time, metered / time, excess / time);
          time = 0;
          metered = 0;
          excess = 0;
        }
      }
    }
    return sums.agreement();
  }

  /** Integrals over time. */
  private static final class Sums {
    private double time;
    private double rate;
    private double size;
    private double squaredRate;
    private double error;
    private double squaredError;

    void add(double duration, double meanRate, double meanError) {
      time += duration;
      rate += duration * meanRate;
      size += duration * Math.abs(meanRate);
      squaredRate += duration * meanRate * meanRate;
      error += duration * meanError;
      squaredError += duration * meanError * meanError;
    }

    Agreement agreement() {
      if (size == 0) {
        return new Agreement(0, 1, 0);
      }
      double variation = squaredRate - rate * rate / time;
      double explained = variation > squaredError ? 1 - squaredError / variation : 0;
      return new Agreement(explained, Math.sqrt(squaredError * time) / size, error / size);
    }
  }
}
