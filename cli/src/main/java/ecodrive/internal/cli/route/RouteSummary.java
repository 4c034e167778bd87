package ecodrive.internal.cli.route;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.Words;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A route and how it was read, for a person to check. */
public final class RouteSummary {
  private static final int LISTED_STOPS = 12;
  private static final double KMH_PER_MPS = 3.6;

  private RouteSummary() {}

  static List<String> lines(RouteReading reading) {
    Route route = reading.route();
    List<String> lines = new ArrayList<>();
    lines.addAll(Words.labelled("format", List.of(reading.format())));
    lines.addAll(Words.labelled("columns", reading.columns()));
    lines.addAll(Words.labelled("length", List.of(length(route))));
    lines.addAll(Words.labelled("climb", List.of(climb(route))));
    lines.addAll(Words.labelled("grade", List.of(grades(sines(route)))));
    lines.addAll(Words.labelled("limits", List.of(limits(route))));
    lines.addAll(Words.labelled("stops", stops(route)));
    lines.addAll(Words.labelled("bends", bends(route)));
    List<String> notes = reading.notes();
    lines.addAll(Words.labelled("notes", notes.isEmpty() ? List.of("taken as it is") : notes));
    return lines;
  }

  private static String length(Route route) {
    return rounded(route.length() / 1000, 3)
        + " km, "
        + Words.count(route.points().size(), "point");
  }

  private static String climb(Route route) {
    List<Point> points = route.points();
    double climb =
        IntStream.range(1, points.size())
            .mapToDouble(
                i -> Math.max(0, points.get(i).elevation() - points.get(i - 1).elevation()))
            .sum();
    double gain = points.get(points.size() - 1).elevation() - points.get(0).elevation();
    DoubleSummaryStatistics heights =
        points.stream().mapToDouble(Point::elevation).summaryStatistics();
    return "%s m up, %s m down; elevation %s to %s m"
        .formatted(
            rounded(climb, 0),
            rounded(climb - gain, 0),
            rounded(heights.getMin(), 0),
            rounded(heights.getMax(), 0));
  }

  private static double[] sines(Route route) {
    return route.points().stream().mapToDouble(point -> route.sineAt(point.distance())).toArray();
  }

  /** The range of the grades, in %, whose angles have these sines. */
  public static String grades(double[] sines) {
    DoubleSummaryStatistics percent =
        Arrays.stream(sines).map(sine -> 100 * Math.tan(Math.asin(sine))).summaryStatistics();
    return rounded(percent.getMin(), 1) + " to " + rounded(percent.getMax(), 1) + " %";
  }

  private static String limits(Route route) {
    double[] limits =
        route.points().stream()
            .limit(route.points().size() - 1)
            .mapToDouble(Point::speedLimit)
            .toArray();
    DoubleSummaryStatistics set =
        Arrays.stream(limits).filter(Double::isFinite).summaryStatistics();
    if (set.getCount() == 0) {
      return "none";
    }
    long changes =
        IntStream.range(1, limits.length).filter(i -> limits[i] != limits[i - 1]).count();
    String lowest = rounded(set.getMin() * KMH_PER_MPS, 1);
    String highest = rounded(set.getMax() * KMH_PER_MPS, 1);
    return "%s km/h, %s%s"
        .formatted(
            lowest.equals(highest) ? lowest : lowest + " to " + highest,
            Words.count(changes, "change"),
            set.getCount() < limits.length ? "; part of the road has none" : "");
  }

  private static List<String> bends(Route route) {
    Point tightest =
        route.points().stream().max(Comparator.comparingDouble(Point::curvature)).orElseThrow();
    if (tightest.curvature() == 0) {
      return List.of();
    }
    return List.of(
        "the tightest has a radius of %s m, at %s m"
            .formatted(rounded(1 / tightest.curvature(), 0), rounded(tightest.distance(), 0)));
  }

  private static List<String> stops(Route route) {
    List<Point> stops = route.stops();
    if (stops.isEmpty()) {
      return List.of("none");
    }
    List<String> lines = new ArrayList<>();
    double seconds = stops.stream().mapToDouble(Point::stop).sum();
    lines.add(stops.size() + " on the way, " + rounded(seconds, 1) + " s in all");
    for (Point stop : stops.subList(0, Math.min(LISTED_STOPS, stops.size()))) {
      lines.add(rounded(stop.stop(), 1) + " s at " + rounded(stop.distance(), 0) + " m");
    }
    if (stops.size() > LISTED_STOPS) {
      lines.add("and " + (stops.size() - LISTED_STOPS) + " more");
    }
    return lines;
  }
}
