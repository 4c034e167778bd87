package ecodrive.internal.identification;

import ecodrive.internal.table.Timeline;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.function.IntToDoubleFunction;

/**
 * What a meter says about a road's grades: a real hill costs energy, and a drifting altitude does
 * not. Only a correlation is taken, so the default car serves for every vehicle.
 */
record GradeEvidence(Timeline times, IntToDoubleFunction speeds, Meter meter) {
  /** Means over this many s hide a meter's lag. Ten times as long is a pause. */
  private static final double WINDOW = 4;

  /** The share of the meter's variance that the power at the wheels leaves, given sines by row. */
  double unexplained(IntToDoubleFunction sines) {
    IntToDoubleFunction reading = meter.rate().or(meter::total).orElseThrow();
    int[] rows = times.rowsWith(row -> speeds.applyAsDouble(row) + reading.applyAsDouble(row));
    Correlation correlation = new Correlation();
    int from = 0;
    double sineSum = 0;
    double readingSum = 0;
    for (int to = 1; to < rows.length; to++) {
      sineSum += sines.applyAsDouble(rows[to]);
      readingSum += reading.applyAsDouble(rows[to]);
      double duration = times.at(rows[to]) - times.at(rows[from]);
      if (duration >= WINDOW) {
        double start = speeds.applyAsDouble(rows[from]);
        Step step =
            new Step(duration, start, speeds.applyAsDouble(rows[to]), sineSum / (to - from), 0);
        double power = step.force(Vehicle.CAR) * step.speed();
        double counted = reading.applyAsDouble(rows[to]) - reading.applyAsDouble(rows[from]);
        if (duration < 10 * WINDOW && (meter.rate().isPresent() || counted >= 0)) {
          correlation.add(
              meter.source() == Source.FUEL ? Math.max(0, power) : power,
              meter.rate().isPresent() ? readingSum / (to - from) : counted / duration);
        }
        from = to;
        sineSum = 0;
        readingSum = 0;
      }
    }
    return 1 - correlation.squared();
  }

  private static final class Correlation {
    private int count;
    private double x;
    private double y;
    private double xx;
    private double xy;
    private double yy;

    void add(double first, double second) {
      count++;
      x += first;
      y += second;
      xx += first * first;
      xy += first * second;
      yy += second * second;
    }

    /** NaN if either does not vary. */
    double squared() {
      double covariance = count * xy - x * y;
      return covariance * covariance / ((count * xx - x * x) * (count * yy - y * y));
    }
  }
}
