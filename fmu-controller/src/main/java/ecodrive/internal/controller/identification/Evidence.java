package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.identification.EnergyBalance.Means;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.TripSummary;

/** What a stored trip says about a road of a length in m, if its day was as is supposed. */
record Evidence(StoredTrip stored, EnergyBalance balance, double length, DayConditions day) {
  /** Trips are compared on stretches this long, in m, over which sensor noise averages out. */
  private static final double STRETCH = 60;

  private static final double WELL_COVERED = 0.9;

  /** With the day as the trip itself left it: its own mass, no wind and a true odometer. */
  static Evidence of(StoredTrip stored, double length) {
    VehicleEstimate own = stored.trip().summary().estimate();
    DayConditions day = new DayConditions(own.mass(), own.dragFactor(), 0, 0, 0);
    return new Evidence(stored, new EnergyBalance(stored.trip()), length, day);
  }

  static boolean covers(Means stretch) {
    return stretch.covered() > WELL_COVERED;
  }

  Evidence on(DayConditions other) {
    return new Evidence(stored, balance, length, other);
  }

  TripSummary summary() {
    return stored.trip().summary();
  }

  int stretchCount() {
    return (int) Math.ceil(length / STRETCH);
  }

  Means[] stretches() {
    return balance.along(day, length, stretchCount());
  }

  /** The load per mass beyond that of a level road, in m/s², which is the same for any vehicle. */
  double gradeLoad(Means means) {
    return means.load(day) - summary().vehicle().roadLoad(0) / summary().vehicle().mass();
  }

  /** That load on each stretch; NaN where the trip says too little. */
  double[] gradeLoads() {
    Means[] stretches = stretches();
    double[] loads = new double[stretches.length];
    for (int i = 0; i < loads.length; i++) {
      loads[i] = covers(stretches[i]) ? gradeLoad(stretches[i]) : Double.NaN;
    }
    return loads;
  }
}
