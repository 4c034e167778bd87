package ecodrive.route;

import ecodrive.internal.route.RouteReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Where routes come from. */
public final class Routes {
  private Routes() {}

  /** The built-in commute: 5 km of synthetic hills. */
  public static Route builtIn() {
    // This file is known to be clean, so an FMU can start without loading the readers.
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream("hills.csv"))) {
      String[] lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", 0);
      List<Route.Point> points = new ArrayList<>();
      for (int i = 1; i < lines.length; i++) {
        String[] cells = lines[i].split(",", 2);
        points.add(new Route.Point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])));
      }
      return new Route(points);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a route file: GPX, TCX, KML, NMEA, a VECTO or FASTSim cycle, or a table with units in its
   * header. Elevation that no road could have is cleaned, and a clean file is taken exactly as it
   * is.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static Route read(Path file) {
    return RouteReader.read(file).route();
  }
}
