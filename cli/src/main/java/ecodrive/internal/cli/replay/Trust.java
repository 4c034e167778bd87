package ecodrive.internal.cli.replay;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.LoggedTrip;
import ecodrive.internal.identification.MapFit;
import java.util.ArrayList;
import java.util.List;

/** How far a saving on a logged drive can be trusted. */
record Trust(FuelLog log, MapFit fit, LoggedTrip trip) {
  /** With less of the way measured, the drive is more guessed than logged. */
  private static final double LEAST_SHARE = 0.5;

  /** The grounds for trust or doubt, in sentences. */
  String grounds() {
    String prediction =
        fit.predictionError().isPresent()
            ? "A fit to one half of the log misses the other by %s %% on average."
                .formatted(fixed(100 * fit.predictionError().getAsDouble(), 1))
            : "The fit could not be tried on a part that it had not seen.";
    return "The meter covers %s %% of the way. %s The fitted vehicle is %s for a mass of %s kg.%s"
        .formatted(
            fixed(100 * trip.measuredShare(), 0),
            prediction,
            fit.isPlausible() ? "plausible" : "not plausible",
            fixed(fit.mass(), 0),
            log.knowsHills() ? "" : " The log has no heights, so the road is taken as level.");
  }

  /** Why no saving may be stated; empty if one may. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>(fit.warnings());
    if (trip.measuredShare() < LEAST_SHARE) {
      doubts.add("most of the way was not measured; record the meter from rest to rest");
    }
    if (fit.predictionError().isEmpty()) {
      doubts.add("the log is too short to check the fit; record a longer drive");
    }
    return doubts;
  }
}
