package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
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
 */
public record Report(
    String title,
    Route route,
    List<String> summary,
    List<String> notes,
    List<Series> series,
    List<Table> tables,
    List<Drawing> drawings) {
  public Report {
    summary = List.copyOf(summary);
    notes = List.copyOf(notes);
    series = List.copyOf(series);
    tables = List.copyOf(tables);
    drawings = List.copyOf(drawings);
  }

  /** With no drawings. */
  public Report(
      String title,
      Route route,
      List<String> summary,
      List<String> notes,
      List<Series> series,
      List<Table> tables) {
    this(title, route, summary, notes, series, tables, List.of());
  }
}
