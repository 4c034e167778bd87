package ecodrive.internal.cli.report;

import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes a {@link Drawing} with two axes and a row of keys above them. Places are in the axes'
 * units, and a style is a list of SVG attributes. No text is escaped, so none may be a user's.
 */
public final class SvgPlot {
  /** The picture and the margins around its plot, in SVG's units. */
  private static final int WIDTH = 1200;

  private static final int HEIGHT = 480;
  private static final int LEFT = 70;
  private static final int RIGHT = 25;
  private static final int TOP = 30;
  private static final int BOTTOM = 45;

  /** What a key takes besides its label, and what each letter of that does. */
  private static final int KEY_WIDTH = 48;

  private static final int LETTER_WIDTH = 7;
  private static final int MOST_TICKS = 10;

  private final StringBuilder svg = new StringBuilder();
  private final Scale across;
  private final Scale up;
  private int nextKey = LEFT;

  /** An axis, which must end above its start. */
  public record Scale(String label, double from, double to) {
    private double share(double value) {
      return (value - from) / (to - from);
    }

    /** Multiples of 1, 2 or 5 times a power of ten. */
    private double[] ticks() {
      double span = to - from;
      double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(factor -> factor * power)
              .filter(each -> span / each <= MOST_TICKS)
              .findFirst()
              .orElse(span);
      return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
          .mapToDouble(i -> i * step)
          .toArray();
    }
  }

  public record Place(double x, double y) {}

  /** With its grid and the axes' labels. */
  public SvgPlot(Scale across, Scale up) {
    this.across = across;
    this.up = up;
    String grid = "stroke=\"#e4e8ec\"";
    String centred = "text-anchor=\"middle\"";
    for (double tick : across.ticks()) {
      segment(new Place(tick, up.from()), new Place(tick, up.to()), grid);
      text(x(tick), HEIGHT - BOTTOM + 18, centred, Decimals.rounded(tick, 3));
    }
    for (double tick : up.ticks()) {
      segment(new Place(across.from(), tick), new Place(across.to(), tick), grid);
      text(LEFT - 8, y(tick) + 4, "text-anchor=\"end\"", Decimals.rounded(tick, 3));
    }
    text((LEFT + WIDTH - RIGHT) / 2.0, HEIGHT - 5, centred, across.label());
    text(-(TOP + HEIGHT - BOTTOM) / 2.0, 18, centred + " transform=\"rotate(-90)\"", up.label());
  }

  public void segment(Place from, Place to, String style) {
    line(x(from.x()), y(from.y()), x(to.x()), y(to.y()), style);
  }

  public void curve(List<Place> places, String style) {
    String points = places.stream().map(this::pair).collect(Collectors.joining(" "));
    svg.append("<polyline fill=\"none\" %s points=\"%s\"/>\n".formatted(style, points));
  }

  void area(List<Place> outline, String style) {
    String points = outline.stream().map(this::pair).collect(Collectors.joining(" "));
    svg.append("<polygon %s points=\"%s\"/>\n".formatted(style, points));
  }

  /** As wide as the style's stroke. Those that would cover each other are drawn once. */
  void dots(List<Place> places, String style) {
    String path =
        places.stream()
            .map(place -> "M" + Math.round(x(place.x())) + "," + Math.round(y(place.y())) + "h0")
            .distinct()
            .collect(Collectors.joining());
    svg.append("<path stroke-linecap=\"round\" %s d=\"%s\"/>\n".formatted(style, path));
  }

  /** Adds a stroke of this style to the row of keys. */
  public void key(String style, String label) {
    line(nextKey, 12, nextKey + 24, 12, style);
    text(nextKey + 30, 16, "", label);
    nextKey += KEY_WIDTH + LETTER_WIDTH * label.length();
  }

  public Drawing drawing(String id, String title) {
    return new Drawing(
        id,
        title,
        "<svg viewBox=\"0 0 %s %s\" role=\"img\" font-size=\"13\">\n%s</svg>"
            .formatted(WIDTH, HEIGHT, svg));
  }

  private void line(double x1, double y1, double x2, double y2, String style) {
    svg.append(
        "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" %s/>\n"
            .formatted(number(x1), number(y1), number(x2), number(y2), style));
  }

  private void text(double x, double y, String style, String text) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>\n".formatted(number(x), number(y), style, text));
  }

  private String pair(Place place) {
    return number(x(place.x())) + "," + number(y(place.y()));
  }

  private double x(double value) {
    return LEFT + (WIDTH - LEFT - RIGHT) * across.share(value);
  }

  private double y(double value) {
    return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * up.share(value);
  }

  private static String number(double value) {
    return Decimals.rounded(value, 1);
  }
}
