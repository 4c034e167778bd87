package ecodrive.route;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where routes come from. */
public final class Routes {
  private Routes() {}

  /** The built-in commute: 5 km of synthetic hills. */
  public static Route builtIn() {
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream("hills.csv"))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a route file.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static Route read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new IllegalArgumentException(file + ": cannot be read", e);
    }
  }

  private static Route parse(String text) {
    return new Route(text.lines().skip(1).map(Routes::point).toList());
  }

  private static Route.Point point(String line) {
    String[] cells = line.split(",", -1);
    return new Route.Point(
        Double.parseDouble(cells[0]),
        Double.parseDouble(cells[1]),
        cells.length > 2 ? Double.parseDouble(cells[2]) : Double.POSITIVE_INFINITY,
        cells.length > 3 ? Double.parseDouble(cells[3]) : 0);
  }
}
