package ecodrive.internal.cli.report;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.SpeedRange;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Trips as a person reads them, on the terminal and in the report. */
public final class TripTable {
  private static final String LINE = "%4s  %11s  %10s  %14s  %11s  %16s  %12s  %s";

  /** A smaller saving, in percent, rounds to none. */
  static final double LEAST_SAVING = 0.05;

  /** A baseline whose time differs by a greater share is named with it. */
  private static final double SAME_TIME = 0.01;

  private final EnergyUnit unit;

  /** For trips of the vehicle that used this. */
  public TripTable(Consumption used) {
    unit = EnergyUnit.of(used);
  }

  /** The terminal's header. Widths are fixed, so that each line can be printed as its trip ends. */
  public String headerLine() {
    return LINE.formatted(header().toArray()).stripTrailing();
  }

  public String line(TripResult trip) {
    return LINE.formatted(cells(trip).toArray()).stripTrailing();
  }

  /** How a series ended, in two sentences. */
  public static String summary(Series series) {
    TripResult last = series.lastTrip();
    if (!last.arrived()) {
      return "Trip " + last.trip() + " " + outcome(last) + ".";
    }
    String savings =
        Stream.of(
                saving(last, last.coastingSavingPercent(), Settings.COASTING, series.coasting()),
                saving(last, last.savingPercent(), Settings.CRUISE, series.cruise()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" and "));
    long late = series.trips().stream().filter(trip -> !trip.onTime()).count();
    return "Trip %s took %s at %s km/h%s. %s"
        .formatted(
            last.trip(),
            EnergyUnit.of(last.used()).inWords(last.used()),
            speeds(last),
            savings.isEmpty() ? "" : ": " + savings,
            late == 0
                ? "Every trip was on time."
                : "Late: " + late + " of " + series.trips().size() + ".");
  }

  private static Optional<String> saving(
      TripResult trip, double percent, String mode, @Nullable Trace driven) {
    if (Double.isNaN(percent) || trip.mode().equals(mode)) {
      return Optional.empty();
    }
    double time = driven == null ? trip.duration() : driven.last().time();
    boolean together = Math.abs(time - trip.duration()) <= SAME_TIME * trip.duration();
    String baseline = together ? mode : mode + " (which took " + fixed(time, 0) + " s)";
    if (Math.abs(percent) < LEAST_SAVING) {
      return Optional.of("the same as " + baseline);
    }
    return Optional.of(
        fixed(Math.abs(percent), 1) + (percent < 0 ? " % more than " : " % less than ") + baseline);
  }

  /** The mode and deadline of a series. */
  public static String heading(String mode, double deadline) {
    return "Mode " + mode + ", deadline " + Decimals.rounded(deadline, 3) + " s";
  }

  /** The last trip of each series, side by side. */
  public static Table comparison(List<Series> all) {
    List<String> header = new ArrayList<>(List.of("mode", "deadline (s)"));
    TripTable table = new TripTable(all.get(0).first().last().used());
    header.addAll(table.header());
    List<List<String>> rows = new ArrayList<>();
    for (Series series : all) {
      List<String> row = new ArrayList<>();
      row.add(series.mode());
      row.add(Decimals.rounded(series.deadline(), 3));
      row.addAll(table.cells(series.lastTrip()));
      rows.add(row);
    }
    return new Table("Last trips compared", header, rows);
  }

  static Table of(Series series) {
    TripTable table = new TripTable(series.first().last().used());
    List<List<String>> rows = series.trips().stream().map(table::cells).toList();
    return new Table(heading(series.mode(), series.deadline()), table.header(), rows)
        .withoutEmptyColumns();
  }

  private List<String> header() {
    return List.of(
        "trip",
        unit.label().replace(unit.quantity(), unit.quantity().toLowerCase(Locale.ROOT)),
        unit.perDistanceLabel(),
        "% below cruise",
        "arrival (s)",
        "% below coasting",
        "speed (km/h)",
        "");
  }

  private List<String> cells(TripResult trip) {
    return List.of(
        Integer.toString(trip.trip()),
        fixed(unit.value(trip.used()), 1),
        fixed(unit.perDistance(trip), 2),
        fixed(trip.savingPercent(), 1),
        fixed(trip.arrived() ? trip.duration() : Double.NaN, 1),
        fixed(trip.coastingSavingPercent(), 1),
        speeds(trip),
        outcome(trip));
  }

  private static String speeds(TripResult trip) {
    SpeedRange range = trip.speeds();
    return Double.isNaN(range.lowest())
        ? "-"
        : fixed(range.lowest() * Curves.KMH_PER_MPS, 0)
            + " to "
            + fixed(range.highest() * Curves.KMH_PER_MPS, 0);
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
