package ecodrive.internal.vehicle.learning;

/**
 * How a meter's reading y follows the speed v and the wheel force F. All three are in s.
 *
 * <pre>timeConstant y'(t) + y(t) = rate(v, F + lead F')(t - delay)</pre>
 *
 * <p>Derivatives are backward differences, so that the equation can be solved exactly for either
 * side.
 *
 * @param delay negative where a log's rows hold the rate of the time after them
 * @param lead above 0 where energy is spent on the command, before the force reaches the wheels
 */
public record MeterLag(double delay, double timeConstant, double lead) {
  public static final MeterLag NONE = new MeterLag(0, 0, 0);

  /** By how many seconds the meter is behind the wheel force on average. */
  public double total() {
    return delay + timeConstant - lead;
  }

  double distanceTo(MeterLag other) {
    return Math.abs(delay - other.delay)
        + Math.abs(timeConstant - other.timeConstant)
        + Math.abs(lead - other.lead);
  }

  /** What the meter would read along a stretch, if it had settled at the start. */
  double[] readings(Stretch stretch, SteadyRate rate) {
    double[] speeds = delayed(stretch.times, stretch.speeds);
    double[] forces = delayed(stretch.times, ahead(stretch, stretch.forces, lead));
    double[] readings = new double[stretch.size()];
    readings[0] = rate.at(speeds[0], forces[0]);
    for (int i = 1; i < readings.length; i++) {
      double share = stretch.step(i) / (stretch.step(i) + timeConstant);
      readings[i] = readings[i - 1] + share * (rate.at(speeds[i], forces[i]) - readings[i - 1]);
    }
    return readings;
  }

  /** The stretch with each rate beside the speed and the force that caused it. */
  Stretch removedFrom(Stretch stretch) {
    return new Stretch(
        stretch.times,
        delayed(stretch.times, stretch.speeds),
        delayed(stretch.times, ahead(stretch, stretch.forces, lead)),
        ahead(stretch, stretch.rates, timeConstant));
  }

  private static double[] ahead(Stretch stretch, double[] values, double time) {
    double[] result = values.clone();
    for (int i = 1; i < values.length; i++) {
      result[i] += time * (values[i] - values[i - 1]) / stretch.step(i);
    }
    return result;
  }

  private double[] delayed(double[] times, double[] values) {
    double[] result = new double[values.length];
    int before = 0;
    for (int i = 0; i < values.length; i++) {
      double time = times[i] - delay;
      while (before < times.length - 2 && times[before + 1] < time) {
        before++;
      }
      double share = (time - times[before]) / (times[before + 1] - times[before]);
      share = share < 0 ? 0 : share > 1 ? 1 : share;
      result[i] = values[before] + share * (values[before + 1] - values[before]);
    }
    return result;
  }
}
