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
 * @param fuel in g
 * @param baselineFuel what {@code cruise} takes for the same road and deadline, in g; NaN if
 *     unknown
 * @param fallbacks how many samples had status 1
 */
public record TripResult(
    int trip,
    String mode,
    double deadline,
    boolean arrived,
    double duration,
    double distance,
    double fuel,
    double baselineFuel,
    int fallbacks) {
  /** Petrol, in g/L. */
  public static final double FUEL_DENSITY = 745;

  /** Sample times are products of the step, so the last may pass the deadline by rounding, in s. */
  private static final double ROUNDING = 1e-6;

  public static TripResult of(Trace trace, String mode, double deadline, double baselineFuel) {
    Sample last = trace.last();
    int fallbacks = (int) trace.samples().stream().filter(sample -> sample.status() == 1).count();
    return new TripResult(
        trace.trip(),
        mode,
        deadline,
        trace.arrived(),
        last.time(),
        last.position(),
        last.fuelUsed(),
        baselineFuel,
        fallbacks);
  }

  public boolean onTime() {
    return arrived && duration <= deadline + ROUNDING;
  }

  /** The saving against {@code cruise} in percent; NaN for a trip that did not arrive. */
  public double savingPercent() {
    return arrived && baselineFuel > 0 ? 100 * (1 - fuel / baselineFuel) : Double.NaN;
  }

  /** The consumption in L/100 km of petrol; NaN for a vehicle that never moved. */
  public double litresPer100Km() {
    return distance > 0 ? fuel / FUEL_DENSITY / distance * 1e5 : Double.NaN;
  }
}
