package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Trips as a person reads them, on the terminal and in the report. */
public final class TripTable {
  private static final List<String> HEADER =
      List.of("trip", "fuel (g)", "L/100 km", "saving (%)", "arrival (s)", "");
  private static final String LINE = "%4s  %9s  %8s  %10s  %11s  %s";

  private TripTable() {}

  /** The terminal's header. Widths are fixed, so that each line can be printed as its trip ends. */
  public static String headerLine() {
    return LINE.formatted(HEADER.toArray()).stripTrailing();
  }

  public static String line(TripResult trip) {
    return LINE.formatted(cells(trip).toArray()).stripTrailing();
  }

  /** One sentence on how a series ended. */
  public static String summary(Series series) {
    TripResult last = series.lastTrip();
    if (!last.arrived()) {
      return "Trip " + last.trip() + " " + outcome(last) + ".";
    }
    double saving = last.savingPercent();
    String comparison =
        ", " + fixed(Math.abs(saving), 1) + (saving < 0 ? " % more" : " % less") + " than cruise";
    long late = series.trips().stream().filter(trip -> !trip.onTime()).count();
    return String.format(
        Locale.ROOT,
        "Trip %d took %s g of fuel%s. %s",
        last.trip(),
        fixed(last.fuel(), 1),
        Math.abs(saving) >= 0.05 ? comparison : "",
        late == 0
            ? "Every trip was on time."
            : "Late: " + late + " of " + series.trips().size() + ".");
  }

  /** One sentence on a {@code cruise} trip that was driven only to measure savings against. */
  public static String baseline(Trace baseline) {
    if (!baseline.arrived()) {
      return "Cruise with no memory did not arrive, so no saving can be given.";
    }
    return "Savings are against cruise with no memory: %s g in %s s."
        .formatted(fixed(baseline.last().fuelUsed(), 1), fixed(baseline.last().time(), 1));
  }

  /** The mode and deadline of a series. */
  public static String heading(String mode, double deadline) {
    return "Mode " + mode + ", deadline " + Decimals.rounded(deadline, 3) + " s";
  }

  /** The last trip of each series, side by side. */
  public static Table comparison(List<Series> all) {
    List<String> header = new ArrayList<>(List.of("mode", "deadline (s)"));
    header.addAll(HEADER);
    List<List<String>> rows = new ArrayList<>();
    for (Series series : all) {
      List<String> row = new ArrayList<>();
      row.add(series.mode());
      row.add(Decimals.rounded(series.deadline(), 3));
      row.addAll(cells(series.lastTrip()));
      rows.add(row);
    }
    return new Table("Last trips compared", header, rows);
  }

  static Table of(Series series) {
    List<List<String>> rows = series.trips().stream().map(TripTable::cells).toList();
    return new Table(heading(series.mode(), series.deadline()), HEADER, rows);
  }

  private static List<String> cells(TripResult trip) {
    return List.of(
        Integer.toString(trip.trip()),
        fixed(trip.fuel(), 1),
        fixed(trip.litresPer100Km(), 2),
        fixed(trip.savingPercent(), 1),
        fixed(trip.arrived() ? trip.duration() : Double.NaN, 1),
        outcome(trip));
  }

  private static String outcome(TripResult trip) {
    if (!trip.arrived()) {
      return "did not arrive: at %s m after %s s"
          .formatted(fixed(trip.distance(), 0), fixed(trip.duration(), 0));
    }
    return trip.onTime()
        ? "on time"
        : "late by " + Decimals.rounded(trip.duration() - trip.deadline(), 2) + " s";
  }

  /** A number with so many decimals; a dash for one that is unknown. */
  public static String fixed(double value, int decimals) {
    if (Double.isNaN(value)) {
      return "-";
    }
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return text.matches("-[0.]+") ? text.substring(1) : text;
  }
}
