package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import java.util.Arrays;
import java.util.List;

/** Two or more readings without a gap, as columns that are never changed. */
final class Stretch {
  final double[] times;
  final double[] speeds;
  final double[] forces;
  final double[] rates;

  Stretch(List<Reading> readings) {
    int size = readings.size();
    times = new double[size];
    speeds = new double[size];
    forces = new double[size];
    rates = new double[size];
    for (int i = 0; i < size; i++) {
      Reading reading = readings.get(i);
      times[i] = reading.time();
      speeds[i] = reading.speed();
      forces[i] = reading.force();
      rates[i] = reading.rate();
    }
  }

  Stretch(double[] times, double[] speeds, double[] forces, double[] rates) {
    this.times = times;
    this.speeds = speeds;
    this.forces = forces;
    this.rates = rates;
  }

  int size() {
    return times.length;
  }

  /** The time in s since the reading before; for the first, until the next. */
  double step(int i) {
    return i == 0 ? times[1] - times[0] : times[i] - times[i - 1];
  }

  Stretch part(int from, int to) {
    return new Stretch(
        Arrays.copyOfRange(times, from, to),
        Arrays.copyOfRange(speeds, from, to),
        Arrays.copyOfRange(forces, from, to),
        Arrays.copyOfRange(rates, from, to));
  }

  Stretch withRates(double[] others) {
    return new Stretch(times, speeds, forces, others);
  }
}
