package ecodrive.internal.route.format;

import ecodrive.route.Route;
import java.util.List;

/**
 * A route, and how it was got from its file. Each text is one line.
 *
 * @param format the kind of file, such as "GPX track"
 * @param columns each column that was used, with its meaning and unit
 * @param notes what was changed or assumed; empty when the file was taken as it is
 */
public record RouteReading(Route route, String format, List<String> columns, List<String> notes) {
  public RouteReading {
    columns = List.copyOf(columns);
    notes = List.copyOf(notes);
  }
}
