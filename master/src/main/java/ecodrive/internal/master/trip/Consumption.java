package ecodrive.internal.master.trip;

/**
 * What a vehicle has used.
 *
 * @param fuel in g
 * @param battery in J; negative if the battery has gained
 * @param batteryEquivalent the g of fuel that a J of the battery is worth, where both are used
 */
public record Consumption(double fuel, double battery, double batteryEquivalent) {
  /** Of a trip that did not arrive, or was never driven. */
  public static final Consumption UNKNOWN = new Consumption(Double.NaN, Double.NaN, 0);

  public static final double JOULES_PER_WH = 3600;

  public boolean isElectric() {
    return fuel == 0 && battery != 0;
  }

  public boolean isHybrid() {
    return fuel > 0 && battery != 0;
  }

  /** All of it as fuel, in g. */
  public double grams() {
    return fuel + batteryEquivalent * battery;
  }

  /** All of it as the battery's energy, in Wh. */
  public double wattHours() {
    return (fuel == 0 ? battery : battery + fuel / batteryEquivalent) / JOULES_PER_WH;
  }

  /** How much less this is than another, in percent; NaN if either is unknown. */
  public double savingPercent(Consumption baseline) {
    boolean electric = isElectric() && baseline.isElectric();
    double ours = electric ? battery : grams();
    double theirs = electric ? baseline.battery : baseline.grams();
    // A trip downhill charges the battery, and then charging it more is the saving.
    return theirs == 0 ? Double.NaN : 100 * (theirs - ours) / Math.abs(theirs);
  }
}
