package ecodrive.internal.route;

import ecodrive.route.Routes;
import java.nio.file.Path;
import java.util.List;

/** Reads a route file of any known format. */
public final class RouteReader {
  private RouteReader() {}

  /**
   * Reads a route file, and tells how.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static RouteReading read(Path file) {
    return new RouteReading(Routes.read(file), "distance table", List.of(), List.of());
  }
}
