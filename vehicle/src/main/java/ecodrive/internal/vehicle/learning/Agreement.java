package ecodrive.internal.vehicle.learning;

import java.util.List;

/**
 * How well a model explains a meter. The meter's noise is no fault of the model, so the readings
 * are compared as means over ten seconds, and what the noise leaves in those is taken off.
 *
 * @param explained the share of those means' variance, from 0 to 1
 * @param error their rms error, as a share of their mean size
 * @param bias the error of the total, as a share of the total size; positive if the model is high
 */
public record Agreement(double explained, double error, double bias) {
  private static final double WINDOW = 10;

  /** The agreement of a steady rate, read through a lag, with logs. */
  public static Agreement of(SteadyRate rate, MeterLag lag, List<MeterLog> logs) {
    return over(MeterLog.stretchesOf(logs), rate, lag);
  }

  static Agreement over(List<Stretch> stretches, SteadyRate rate, MeterLag lag) {
    Sums sums = new Sums();
    for (Stretch stretch : stretches) {
      double[] predicted = lag.readings(stretch, rate);
      double noise = noiseOf(stretch, predicted);
      double time = 0;
      double metered = 0;
      double excess = 0;
      for (int i = 1; i < predicted.length; i++) {
        time += stretch.step(i);
        metered += stretch.step(i) * stretch.rates[i];
        excess += stretch.step(i) * (predicted[i] - stretch.rates[i]);
        if (time >= WINDOW || i == predicted.length - 1) {
          sums.add(time, metered / time, excess / time, noise * noise * stretch.step(i) / time);
          time = 0;
          metered = 0;
          excess = 0;
        }
      }
    }
    return sums.agreement();
  }

  /** The standard deviation of the errors' white part. */
  private static double noiseOf(Stretch stretch, double[] predicted) {
    double[] changes = new double[predicted.length - 1];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = predicted[i + 1] - stretch.rates[i + 1] - (predicted[i] - stretch.rates[i]);
    }
    return Robust.spread(changes) / Math.sqrt(2);
  }

  /** Integrals over time. */
  private static final class Sums {
    private double time;
    private double rate;
    private double size;
    private double squaredRate;
    private double error;
    private double squaredError;

    void add(double duration, double meanRate, double meanError, double noiseVariance) {
      time += duration;
      rate += duration * meanRate;
      size += duration * Math.abs(meanRate);
      squaredRate += duration * (meanRate * meanRate - noiseVariance);
      error += duration * meanError;
      squaredError += duration * (meanError * meanError - noiseVariance);
    }

    Agreement agreement() {
      if (size == 0) {
        return new Agreement(0, 1, 0);
      }
      double variation = squaredRate - rate * rate / time;
      double unexplained = Math.max(0, squaredError);
      double explained = variation > unexplained ? 1 - unexplained / variation : 0;
      return new Agreement(explained, Math.sqrt(unexplained * time) / size, error / size);
    }
  }
}
