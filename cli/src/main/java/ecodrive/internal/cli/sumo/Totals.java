package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.road.TripInfo;

/** The sums over some trips: time in s, fuel in g and battery energy in Wh. */
record Totals(int trips, double time, double fuel, double battery) {
  static final Totals NONE = new Totals(0, 0, 0, 0);

  static Totals of(Measures trip) {
    return new Totals(1, trip.time(), trip.fuel(), trip.battery());
  }

  static Totals of(TripInfo trip) {
    return new Totals(1, trip.time(), trip.fuel(), trip.battery());
  }

  Totals plus(Totals more) {
    return new Totals(
        trips + more.trips, time + more.time, fuel + more.fuel, battery + more.battery);
  }

  /** NaN if there are no trips. */
  double meanTime() {
    return time / trips;
  }

  double mean(Energy energy) {
    return energy.in(this) / trips;
  }
}
