package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.TextFile;
import ecodrive.route.Route;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Making, reading and measuring roads in tests. */
final class Roads {
  private Roads() {}

  static RouteReading read(byte[] bytes) {
    return RouteReader.read(TextFile.decode("road", bytes));
  }

  static RouteReading read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads text whose lines are separated by " ~ ". */
  static RouteReading readRows(String rows) {
    return read(rows.replace(" ~ ", "\n"));
  }

  static void assertRefused(String rows, String start) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> readRows(rows))
        .withMessageStartingWith("road: " + start);
  }

  /** A file in the clean format, with heights to the millimetre. */
  static String table(double length, double spacing, DoubleUnaryOperator height) {
    StringBuilder text = new StringBuilder("distance_m,elevation_m\n");
    for (int i = 0; i * spacing <= length; i++) {
      double distance = i * spacing;
      text.append(
          String.format(Locale.ROOT, "%s,%.3f\n", distance, height.applyAsDouble(distance)));
    }
    return text.toString();
  }

  static double climb(Route route) {
    List<Route.Point> points = route.points();
    return IntStream.range(1, points.size())
        .mapToDouble(i -> Math.max(0, points.get(i).elevation() - points.get(i - 1).elevation()))
        .sum();
  }

  static double steepest(Route route) {
    return route.points().stream()
        .mapToDouble(point -> Math.abs(route.sineAt(point.distance())))
        .max()
        .orElseThrow();
  }
}
