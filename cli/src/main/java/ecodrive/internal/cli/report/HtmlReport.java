package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a {@link Report} as one page that needs no other file and no network. */
final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <title>ecodrive: %1$s</title>
      <style>%2$s</style>
      </head>
      <body>
      <h1>%1$s</h1>
      %3$s
      <script>%4$s</script>
      </body>
      </html>
      """;

  private static final String HINT =
      """
      <noscript><p>The figures need JavaScript.</p></noscript>
      <p class="hint">Drag along a figure to zoom, and double-click to go back.
      Click a name under it to hide that line.</p>
      """;

  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

  private HtmlReport() {}

  static String render(Report report) {
    List<Series> all = report.series();
    String body =
        each(report.summary(), line -> "<p class=\"summary\">" + escape(line) + "</p>\n")
            + (all.size() > 1 ? table(TripTable.comparison(all)) : "")
            + each(report.tables(), HtmlReport::table)
            + ("<ul>\n" + each(report.notes(), note -> element("li", note) + "\n") + "</ul>\n")
            + each(report.drawings(), HtmlReport::drawing)
            + HINT
            + each(Charts.of(report), HtmlReport::figure)
            + each(all, series -> table(TripTable.of(series)));
    String styles = resource(UPLOT + "dist/uPlot.min.css") + resource("report.css");
    String scripts =
        ("/* uPlot\n" + resource(UPLOT + "LICENSE") + "*/\n")
            + resource(UPLOT + "dist/uPlot.iife.min.js")
            + resource("report.js");
    return PAGE.formatted(escape(report.title()), styles, body, scripts);
  }

  private static String figure(Chart chart) {
    String description = chart.yLabel() + " against " + chart.axis().label();
    return "<figure id=\"%s\" aria-label=\"%s\">%s\n"
            .formatted(chart.id(), escape(description), element("figcaption", chart.title()))
        + ("<script type=\"application/json\">" + ChartJson.of(chart) + "</script></figure>\n");
  }

  private static String drawing(Drawing drawing) {
    return "<section id=\"%s\">%s\n%s</section>\n"
        .formatted(drawing.id(), element("h2", drawing.title()), drawing.svg());
  }

  private static String table(Table table) {
    Set<Integer> worded = new HashSet<>();
    for (List<String> cells : table.rows()) {
      IntStream.range(0, cells.size())
          .filter(i -> WORD.matcher(cells.get(i)).find())
          .forEach(worded::add);
    }
    return "<table>"
        + element("caption", table.title())
        + ("<thead>" + row("th", table.header(), worded) + "</thead>\n")
        + ("<tbody>"
            + each(table.rows(), cells -> row("td", cells, worded))
            + "</tbody></table>\n");
  }

  /** The columns that hold words are set flush left, and the numbers flush right. */
  private static String row(String tag, List<String> cells, Set<Integer> worded) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      String style = worded.contains(i) ? " class=\"words\"" : "";
      html.append("<%s%s>%s</%s>".formatted(tag, style, escape(cells.get(i)), tag));
    }
    return html.append("</tr>\n").toString();
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  private static <T> String each(List<T> items, Function<T, String> html) {
    return items.stream().map(html).collect(Collectors.joining());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
