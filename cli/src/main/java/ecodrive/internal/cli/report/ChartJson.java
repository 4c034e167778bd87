package ecodrive.internal.cli.report;

import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A chart as the JSON that {@code report.js} draws. It is safe inside a script element. */
final class ChartJson {
  private ChartJson() {}

  static String of(Chart chart) {
    return "{\"axis\":%s,\"xLabel\":%s,\"yLabel\":%s,\"stops\":%s,\"lines\":%s,\"shading\":%s}"
        .formatted(
            text(chart.axis().name()),
            text(chart.axis().label()),
            text(chart.yLabel()),
            array(chart.stops(), stop -> number(stop, 4)),
            array(chart.lines(), ChartJson::line),
            shading(chart.shading()));
  }

  private static String shading(Shading shading) {
    return "{\"title\":%s,\"shades\":%s}"
        .formatted(text(shading.title()), array(shading.shades(), ChartJson::shade));
  }

  private static String shade(Shading.Shade shade) {
    return "{\"label\":%s,\"kind\":%s,\"spans\":%s}"
        .formatted(
            text(shade.label()),
            text(shade.kind()),
            array(
                shade.spans(), span -> array(List.of(span.from(), span.to()), x -> number(x, 4))));
  }

  private static String line(Chart.Line line) {
    return "{\"label\":%s,\"style\":%s,\"x\":%s,\"y\":%s}"
        .formatted(
            text(line.label()),
            text(line.style().name()),
            array(line.points(), point -> number(point.x(), 4)),
            array(line.points(), point -> number(point.y(), 3)));
  }

  private static <T> String array(List<T> items, Function<T, String> json) {
    return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
  }

  private static String number(double value, int decimals) {
    return Double.isFinite(value) ? Decimals.rounded(value, decimals) : "null";
  }

  private static String text(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
