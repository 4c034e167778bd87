package ecodrive.internal.benchmarks;

import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** One driver's trips in SUMO on the days that count. A mean is NaN if a trip did not arrive. */
record CountedTrips(List<Measures> all) {
  /** The first days are for learning, and count for no driver. */
  static final int LEARNING_DAYS = 2;

  static CountedTrips of(List<DayResult> days) {
    return new CountedTrips(
        days.stream()
            .skip(LEARNING_DAYS)
            .flatMap(day -> day.trips().values().stream())
            .map(SumoTrip::measures)
            .toList());
  }

  /** In g or Wh, whichever the car uses. */
  double energy() {
    return mean(trip -> trip.fuel() + trip.battery());
  }

  double time() {
    return mean(Measures::time);
  }

  int onTime(double deadline) {
    return sum(trip -> trip.onTime(deadline) ? 1 : 0);
  }

  int sum(ToIntFunction<Measures> count) {
    return all.stream().mapToInt(count).sum();
  }

  private double mean(ToDoubleFunction<Measures> measure) {
    return all.stream()
        .mapToDouble(trip -> trip.arrived() ? measure.applyAsDouble(trip) : Double.NaN)
        .average()
        .orElseThrow();
  }
}
