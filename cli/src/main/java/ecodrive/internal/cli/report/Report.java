package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.route.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
 * @param driver a logged drive along the same road, to be drawn beside the trips
 */
public record Report(
    String title,
    Route route,
    List<String> summary,
    List<String> notes,
    List<Series> series,
    List<Table> tables,
    List<Drawing> drawings,
    @Nullable Trace driver) {
  public Report {
    summary = List.copyOf(summary);
    notes = List.copyOf(notes);
    series = List.copyOf(series);
    tables = List.copyOf(tables);
    drawings = List.copyOf(drawings);
  }

  /** With no logged drive. */
  public Report(
      String title,
      Route route,
      List<String> summary,
      List<String> notes,
      List<Series> series,
      List<Table> tables,
      List<Drawing> drawings) {
    this(title, route, summary, notes, series, tables, drawings, null);
  }

  /** With no drawings either. */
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
