package ecodrive.internal.cli.replay;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.identification.Course.Moment;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.LoggedTrip;
import ecodrive.internal.identification.MapFit;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The controller beside {@code coasting} and the driver, all in the fitted vehicle, so that the
 * error of the fit counts as no saving.
 */
public final class Comparison {
  private static final List<String> HEADER = List.of("", "used", "time (s)", "% below the drive");

  /** A trip may stray from the driver's times by this many s, and this share of the drive more. */
  private static final double LEEWAY = 20;

  private static final double LEEWAY_SHARE = 0.02;

  private final Source source;
  private final LoggedTrip logged;
  private final Series series;
  private final Trust trust;
  private final Trace driver;

  public Comparison(FuelLog log, MapFit fit, LoggedTrip logged, Series series) {
    this.logged = logged;
    this.series = series;
    source = log.source();
    trust = new Trust(log, fit, logged);
    driver = new Trace(0, true, logged.course().moments().stream().map(this::sample).toList());
  }

  /** The logged drive, as the fitted vehicle makes it. */
  public Trace driver() {
    return driver;
  }

  /** The saving or why there is none, and then how far the replay can be trusted. */
  public List<String> summary() {
    Trace trip = series.last();
    if (!trip.arrived()) {
      return List.of("No saving is stated: the controller did not arrive.", trust.grounds());
    }
    Offsets offsets = Offsets.of(trip, driver);
    List<String> doubts = trust.doubts();
    Trace coasting = series.coasting();
    if (!keepsToTheDriver(trip)) {
      doubts.add("the controller did not keep to the driver's times, so it made another drive");
    } else if (coasting == null || !keepsToTheDriver(coasting)) {
      doubts.add("coasting, which it is measured against, did not keep to the driver's times");
    }
    String grounds =
        "%s The controller is at most %s s ahead of the driver, and %s s behind."
            .formatted(trust.grounds(), fixed(offsets.ahead(), 0), fixed(offsets.behind(), 0));
    if (coasting != null && doubts.isEmpty()) {
      return List.of(headline(trip, coasting), grounds);
    }
    return List.of("No saving is stated: " + String.join(". Also, ", doubts) + ".", grounds);
  }

  public Table table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "the driver, as measured",
            MapFit.amount(source, logged.measured()),
            fixed(logged.measuredDuration(), 1),
            "-"));
    addRow(rows, "the driver, in the fitted vehicle", driver);
    addRow(rows, Settings.CRUISE, series.cruise());
    addRow(rows, Settings.COASTING, series.coasting());
    addRow(rows, series.mode() + ", trip " + series.last().trip(), series.last());
    return new Table("The logged drive and the controller", HEADER, rows);
  }

  /** The table and the summary for a terminal. */
  public List<String> lines() {
    Stream<String> rows =
        Stream.concat(Stream.of(HEADER), table().rows().stream())
            .map(cells -> "%-33s  %11s  %8s  %17s".formatted(cells.toArray()));
    return Stream.concat(rows, summary().stream()).toList();
  }

  /** A later deadline than the driver's time grants that much more. */
  private boolean keepsToTheDriver(Trace trip) {
    Offsets offsets = Offsets.of(trip, driver);
    double leeway = LEEWAY + LEEWAY_SHARE * driver.last().time();
    double granted = Math.max(0, series.deadline() - driver.last().time());
    return offsets.ahead() <= leeway && offsets.behind() <= leeway + granted;
  }

  private String headline(Trace trip, Trace coasting) {
    return ("In the traffic of this drive, trip %s takes %s s and uses %s than coasting, a good"
            + " ordinary eco cruise control (%s s). It uses %s than the driver (%s s).")
        .formatted(
            trip.trip(),
            fixed(trip.last().time(), 0),
            difference(trip, coasting),
            fixed(coasting.last().time(), 0),
            difference(trip, driver),
            fixed(driver.last().time(), 0));
  }

  private static String difference(Trace trip, Trace other) {
    double saving = trip.last().used().savingPercent(other.last().used());
    return fixed(Math.abs(saving), 1) + (saving < 0 ? " % more" : " % less");
  }

  private void addRow(List<List<String>> rows, String label, @Nullable Trace trace) {
    if (trace != null && trace.arrived()) {
      Consumption used = trace.last().used();
      double amount = source == Source.FUEL ? used.fuel() : used.battery();
      String saving = fixed(used.savingPercent(driver.last().used()), 1);
      rows.add(
          List.of(label, MapFit.amount(source, amount), fixed(trace.last().time(), 1), saving));
    }
  }

  private Sample sample(Moment moment) {
    double fuel = source == Source.FUEL ? 1 : 0;
    double equivalent = series.last().last().used().batteryEquivalent();
    double grade = Math.asin(moment.sine());
    return new Sample(
        moment.time(),
        moment.position(),
        moment.speed(),
        moment.force(),
        Math.max(0, moment.force()),
        Math.min(0, moment.force()),
        new Consumption(fuel * moment.used(), (1 - fuel) * moment.used(), equivalent),
        fuel * moment.rate(),
        (1 - fuel) * moment.rate(),
        grade,
        grade,
        0,
        Double.NaN);
  }
}
