package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.route.Route;
import java.util.List;

/**
 * All that {@code report.html} shows. Every text is plain, and is escaped where it is written.
 *
 * @param title the road's name
 * @param route gives the limits and stops
 * @param summary sentences on the outcome, which lead the page
 * @param notes sentences on what was run
 * @param series at least one
 * @param tables shown above the charts, such as a comparison with another driver
 * @param drawings shown above the charts too
 * @param companions other drives along the same road, to be drawn beside the trips
 */
public record Report(
    String title,
    Route route,
    List<String> summary,
    List<String> notes,
    List<Series> series,
    List<Table> tables,
    List<Drawing> drawings,
    List<Companion> companions) {
  /** A drive that is not the controller's, such as a logged one. */
  public record Companion(String label, Trace trace) {}

  public Report {
    summary = List.copyOf(summary);
    notes = List.copyOf(notes);
    series = List.copyOf(series);
    tables = List.copyOf(tables);
    drawings = List.copyOf(drawings);
    companions = List.copyOf(companions);
  }

  /** With no drawings and no other drives. */
  public Report(
      String title,
      Route route,
      List<String> summary,
      List<String> notes,
      List<Series> series,
      List<Table> tables) {
    this(title, route, summary, notes, series, tables, List.of(), List.of());
  }
}
