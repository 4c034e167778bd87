package ecodrive.internal.master.trip;

/**
 * One line of the table of trips.
 *
 * @param trip the controller's count: 1 on a road's first trip
 * @param mode the controller's mode
 * @param deadline in s
 * @param arrived false if the master gave up
 * @param duration in s, to the arrival or to where the master gave up
 * @param distance driven, in m
 * @param cruise what {@code cruise} uses on the same road, to the same arrival time
 * @param coasting what {@code coasting} uses likewise
 * @param fallbacks how many samples had status 1
 */
public record TripResult(
    int trip,
    String mode,
    double deadline,
    boolean arrived,
    double duration,
    double distance,
    SpeedRange speeds,
    Consumption used,
    Consumption cruise,
    Consumption coasting,
    int fallbacks) {
  /** Petrol, in g/L. */
  public static final double FUEL_DENSITY = 745;

  /** Sample times are products of the step, so the last may pass the deadline by rounding, in s. */
  private static final double ROUNDING = 1e-6;

  public static TripResult of(
      Trace trace, String mode, double deadline, Consumption cruise, Consumption coasting) {
    Sample last = trace.last();
    int fallbacks = (int) trace.samples().stream().filter(sample -> sample.status() == 1).count();
    return new TripResult(
        trace.trip(),
        mode,
        deadline,
        trace.arrived(),
        last.time(),
        last.position() - trace.samples().get(0).position(),
        SpeedRange.of(trace),
        last.used(),
        cruise,
        coasting,
        fallbacks);
  }

  public boolean onTime() {
    return arrived && duration <= deadline + ROUNDING;
  }

  /** The saving against {@code cruise} in percent; NaN for a trip that did not arrive. */
  public double savingPercent() {
    return arrived ? used.savingPercent(cruise) : Double.NaN;
  }

  /** The saving against {@code coasting} in percent; NaN for a trip that did not arrive. */
  public double coastingSavingPercent() {
    return arrived ? used.savingPercent(coasting) : Double.NaN;
  }

  /** The consumption in L/100 km of petrol; NaN for a vehicle that never moved. */
  public double litresPer100Km() {
    return per100Km(used.fuel() / FUEL_DENSITY);
  }

  /** The battery's share of the consumption; NaN for a vehicle that never moved. */
  public double kilowattHoursPer100Km() {
    return per100Km(used.battery() / Consumption.JOULES_PER_WH / 1000);
  }

  private double per100Km(double amount) {
    return distance > 0 ? amount / distance * 1e5 : Double.NaN;
  }
}
