package ecodrive.internal.cli.report;

import java.util.List;

/** A table of plain text for the report. */
public record Table(String title, List<String> header, List<List<String>> rows) {
  public Table {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }
}
