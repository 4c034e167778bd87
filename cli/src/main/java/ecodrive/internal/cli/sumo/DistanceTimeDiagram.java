package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.Drawing;
import ecodrive.internal.sumo.drive.RedPhase;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws the drivers' distance against time, with a bar wherever a signal showed red. */
final class DistanceTimeDiagram {
  /** The picture and the margins around its plot, in SVG's units. */
  private static final int WIDTH = 1200;

  private static final int HEIGHT = 480;
  private static final int LEFT = 70;
  private static final int RIGHT = 25;
  private static final int TOP = 30;
  private static final int BOTTOM = 45;
  private static final int KEY_SPACING = 170;

  private static final int MOST_TICKS = 10;
  private static final int MOST_POINTS = 1500;
  private static final String RED = "stroke=\"#b42318\" stroke-width=\"5\"";

  private final StringBuilder svg = new StringBuilder();
  private final double duration;
  private final double length;

  private DistanceTimeDiagram(List<Moment> all) {
    duration = Math.max(1, all.stream().mapToDouble(Moment::time).max().orElse(0));
    length = Math.max(1, all.stream().mapToDouble(Moment::position).max().orElse(0));
  }

  static Drawing of(int trip, Map<Driver, SumoTrip> trips, List<RedPhase> reds) {
    DistanceTimeDiagram diagram =
        new DistanceTimeDiagram(trips.values().stream().flatMap(t -> t.log().stream()).toList());
    diagram.axes();
    reds.forEach(diagram::red);
    diagram.key(0, RED, "red light");
    // The controller's line goes on top.
    for (Driver driver : List.of(Driver.SUMO, Driver.IDM, Driver.CRUISE, Driver.CONTROLLER)) {
      SumoTrip driven = trips.get(driver);
      if (driven != null) {
        diagram.line(driver, driven.log());
      }
    }
    return new Drawing(
        "distance-time",
        "Distance against time on trip " + trip + ", with the red phases that the controller met",
        "<svg viewBox=\"0 0 %s %s\" role=\"img\" font-size=\"13\">\n%s</svg>"
            .formatted(WIDTH, HEIGHT, diagram.svg));
  }

  private void axes() {
    String grid = "stroke=\"#e4e8ec\"";
    for (double time : ticks(duration)) {
      segment(x(time), y(0), x(time), y(length), grid);
      text(x(time), y(0) + 18, "text-anchor=\"middle\"", Decimals.rounded(time, 1));
    }
    for (double position : ticks(length)) {
      segment(x(0), y(position), x(duration), y(position), grid);
      text(LEFT - 8, y(position) + 4, "text-anchor=\"end\"", Decimals.rounded(position / 1000, 3));
    }
    text(x(duration / 2), HEIGHT - 5, "text-anchor=\"middle\"", "Time (s)");
    String upright = "text-anchor=\"middle\" transform=\"rotate(-90)\"";
    text(-y(length / 2), 18, upright, "Distance (km)");
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static double[] ticks(double end) {
    double power = Math.pow(10, Math.floor(Math.log10(end / MOST_TICKS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(each -> end / each <= MOST_TICKS)
            .findFirst()
            .orElse(end);
    return IntStream.rangeClosed(0, (int) (end / step)).mapToDouble(i -> i * step).toArray();
  }

  private void red(RedPhase phase) {
    double y = y(phase.position());
    segment(x(phase.from()), y, x(phase.to()), y, "class=\"red\" " + RED);
  }

  private void line(Driver driver, List<Moment> log) {
    String stroke =
        switch (driver) {
          case CONTROLLER -> "stroke=\"#0072b2\" stroke-width=\"2.5\"";
          case CRUISE -> "stroke=\"#1f2328\" stroke-width=\"1.2\" stroke-dasharray=\"5 3\"";
          case IDM -> "stroke=\"#e69f00\" stroke-width=\"1.5\"";
          case SUMO -> "stroke=\"#a8b1ba\" stroke-width=\"2\"";
        };
    int stride = log.size() / MOST_POINTS + 1;
    String points =
        IntStream.range(0, log.size())
            .filter(i -> i % stride == 0 || i == log.size() - 1)
            .mapToObj(log::get)
            .map(at -> number(x(at.time())) + "," + number(y(at.position())))
            .collect(Collectors.joining(" "));
    svg.append("<polyline fill=\"none\" %s points=\"%s\"/>\n".formatted(stroke, points));
    key(List.of(Driver.values()).indexOf(driver) + 1, stroke, driver.label());
  }

  private void key(int place, String stroke, String label) {
    double left = LEFT + place * KEY_SPACING;
    segment(left, 12, left + 24, 12, stroke);
    text(left + 30, 16, "", label);
  }

  private void segment(double x1, double y1, double x2, double y2, String style) {
    svg.append(
        "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" %s/>\n"
            .formatted(number(x1), number(y1), number(x2), number(y2), style));
  }

  /** No text here is a user's. */
  private void text(double x, double y, String style, String text) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>\n".formatted(number(x), number(y), style, text));
  }

  private double x(double time) {
    return LEFT + (WIDTH - LEFT - RIGHT) * time / duration;
  }

  private double y(double position) {
    return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * position / length;
  }

  private static String number(double value) {
    return Decimals.rounded(value, 1);
  }
}
