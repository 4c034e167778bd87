package ecodrive.internal.cli.run;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.identification.LoggedTrip;
import ecodrive.internal.identification.MapFit;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The controller beside a logged drive. Savings are against that drive as the fitted vehicle would
 * make it, so that the error of the fit counts as no saving.
 */
record ReplayComparison(Source source, LoggedTrip logged, Series series) {
  private static final List<String> HEADER = List.of("", "used", "time (s)", "% below the drive");

  List<String> summary() {
    TripResult last = series.lastTrip();
    boolean added = logged.duration() > logged.measuredDuration() + 1;
    String drive =
        "The logged drive took %s s and %s. %s fitted vehicle needs %s for it."
            .formatted(
                fixed(logged.measuredDuration(), 0),
                words(logged.measured()),
                added ? "With the starts and stops that the recording missed, the" : "The",
                words(logged.modelled()));
    if (!last.arrived()) {
      return List.of(drive, "The controller did not arrive.");
    }
    double saving = saving(amount(last.used()));
    double steady = saving(amount(last.cruise()));
    String share = steady > 0 ? " Cruise control alone would save " + fixed(steady, 1) + " %." : "";
    return List.of(
        drive,
        "On trip %s the controller takes %s s and %s: %s %% %s, on a road with no other traffic."
                .formatted(
                    last.trip(),
                    fixed(last.duration(), 0),
                    words(amount(last.used())),
                    fixed(Math.abs(saving), 1),
                    saving < 0 ? "more" : "less")
            + share);
  }

  Table table() {
    TripResult last = series.lastTrip();
    String time = fixed(logged.duration(), 0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "the drive, as measured",
            words(logged.measured()),
            fixed(logged.measuredDuration(), 0),
            ""));
    rows.add(List.of("the drive, by the fitted vehicle", words(logged.modelled()), time, ""));
    if (last.arrived()) {
      addRow(rows, Settings.CRUISE, last.cruise());
      addRow(rows, Settings.COASTING, last.coasting());
      addRow(rows, last.mode() + ", trip " + last.trip(), last.used());
    }
    return new Table("The logged drive and the controller", HEADER, rows);
  }

  /** The table and the summary for a terminal. */
  List<String> lines() {
    Stream<String> rows =
        Stream.concat(Stream.of(HEADER), table().rows().stream())
            .map(cells -> "%-32s  %11s  %8s  %17s".formatted(cells.toArray()).stripTrailing());
    return Stream.concat(rows, summary().stream()).toList();
  }

  private void addRow(List<List<String>> rows, String label, Consumption used) {
    double amount = amount(used);
    if (!Double.isNaN(amount)) {
      rows.add(
          List.of(
              label,
              words(amount),
              fixed(series.lastTrip().duration(), 0),
              fixed(saving(amount), 1)));
    }
  }

  private double saving(double amount) {
    return 100 * (logged.modelled() - amount) / Math.abs(logged.modelled());
  }

  private double amount(Consumption used) {
    return source == Source.FUEL ? used.fuel() : used.battery();
  }

  private String words(double amount) {
    return MapFit.amount(source, amount);
  }
}
