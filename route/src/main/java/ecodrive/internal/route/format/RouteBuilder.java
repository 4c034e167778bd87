package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.route.elevation.Profile;
import ecodrive.internal.text.Words;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes a route from a survey: one point a place, a height for each, and a road to drive on. */
final class RouteBuilder {
  /** Rows closer than this, in m, are at one place. */
  private static final double SAME_PLACE = 1e-6;

  private static final double SHORTEST_ROUTE = 1;

  /** A grid point this close, in m, to a stop or a new limit gives way to it. */
  private static final double CROWDED = 0.5;

  /** A longer segment, in m, is split where a bend begins or ends. */
  private static final double LONGEST_UNSPLIT = 20;

  private RouteBuilder() {}

  static Route build(Survey survey) {
    List<Point> places = places(survey);
    double length = places.get(places.size() - 1).distance();
    if (length < SHORTEST_ROUTE) {
      throw survey.file.problem(
          "the route is %s m long, in %s; it needs two points at least %s m apart"
              .formatted(
                  rounded(length, 3),
                  Words.count(survey.size(), "point"),
                  rounded(SHORTEST_ROUTE, 0)));
    }
    Cleaner.Result cleaned = clean(survey, knownHeights(survey, places), length);
    survey.notes.addAll(cleaned.notes());
    List<Point> points = cleaned.resampled() ? onGrid(places, cleaned.profile()) : places;
    points = withBends(points, survey.bends);
    points.replaceAll(point -> withHeight(point, cleaned.profile().heightAt(point.distance())));
    try {
      return new Route(survey.onMap ? alongSlope(points) : points);
    } catch (IllegalArgumentException e) {
      throw survey.file.problem(String.valueOf(e.getMessage()));
    }
  }

  /** The rows of one place give it their middle height, last limit and longest stop. */
  private static List<Point> places(Survey survey) {
    List<Point> places = new ArrayList<>();
    int first = 0;
    while (first < survey.size()) {
      int end = first + 1;
      double stop = survey.stops[first];
      while (end < survey.size() && survey.distances[end] - survey.distances[first] < SAME_PLACE) {
        stop = Math.max(stop, survey.stops[end++]);
      }
      double height = end == first + 1 ? survey.heights[first] : median(survey.heights, first, end);
      places.add(new Point(survey.distances[first], height, survey.limits[end - 1], stop));
      first = end;
    }
    if (places.size() < survey.size() && survey.kind != Survey.Heights.EXACT) {
      survey.notes.add("merged " + Words.count(survey.size() - places.size(), "repeated point"));
    }
    return places;
  }

  private static double median(double[] values, int from, int to) {
    double[] known = Arrays.stream(values, from, to).filter(Double::isFinite).sorted().toArray();
    return known.length == 0 ? Double.NaN : known[known.length / 2];
  }

  private static Profile knownHeights(Survey survey, List<Point> places) {
    List<Point> known = places.stream().filter(p -> Double.isFinite(p.elevation())).toList();
    if (known.size() < 2) {
      throw survey.file.problem(
          "%s of its %s points have a height; export the route with elevation"
              .formatted(known.size(), places.size()));
    }
    if (known.size() < places.size()) {
      Point first =
          places.stream().filter(p -> !Double.isFinite(p.elevation())).findFirst().orElseThrow();
      survey.notes.add(
          "filled in %s, the first on line %s"
              .formatted(
                  Words.count(places.size() - known.size(), "missing or unknown height"),
                  lineAt(survey, first.distance())));
    }
    return new Profile(
        known.stream().mapToDouble(Point::distance).toArray(),
        known.stream().mapToDouble(Point::elevation).toArray());
  }

  private static Cleaner.Result clean(Survey survey, Profile known, double length) {
    if (survey.kind == Survey.Heights.EXACT) {
      return new Cleaner.Result(known, false, List.of());
    }
    try {
      return Cleaner.clean(known, length, survey.kind == Survey.Heights.RECORDED);
    } catch (Cleaner.NotARoadException e) {
      throw survey.file.problem(lineAt(survey, e.distance()), e.getMessage() + "; check the units");
    }
  }

  private static int lineAt(Survey survey, double distance) {
    int row = 0;
    while (survey.distances[row] < distance) {
      row++;
    }
    return survey.lines[row];
  }

  /** The grid's points, with the ends, the stops and the changes of limit where they were. */
  private static List<Point> onGrid(List<Point> places, Profile grid) {
    List<Point> points = new ArrayList<>(List.of(places.get(0)));
    int next = 0;
    for (int i = 1; i < places.size(); i++) {
      Point place = places.get(i);
      Point last = points.get(points.size() - 1);
      if (i + 1 == places.size() || place.stop() > 0 || place.speedLimit() != last.speedLimit()) {
        for (; grid.distance(next) < place.distance() - CROWDED; next++) {
          if (grid.distance(next) > last.distance() + CROWDED) {
            points.add(new Point(grid.distance(next), 0, last.speedLimit(), 0));
          }
        }
        points.add(place);
      }
    }
    return points;
  }

  /** Each segment takes the sharpest curvature within it. */
  private static List<Point> withBends(List<Point> points, Bends bends) {
    List<Point> bent = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double from = point.distance();
      double end = points.get(Math.min(i + 1, points.size() - 1)).distance();
      double stop = point.stop();
      if (end - from > LONGEST_UNSPLIT) {
        for (double change : bends.changesBetween(from, end - CROWDED)) {
          if (change > from + CROWDED) {
            bent.add(new Point(from, 0, point.speedLimit(), stop, bends.sharpest(from, change)));
            from = change;
            stop = 0;
          }
        }
      }
      bent.add(new Point(from, 0, point.speedLimit(), stop, bends.sharpest(from, end)));
    }
    return bent;
  }

  private static Point withHeight(Point point, double height) {
    return new Point(point.distance(), height, point.speedLimit(), point.stop(), point.curvature());
  }

  private static List<Point> alongSlope(List<Point> onMap) {
    List<Point> points = new ArrayList<>();
    double distance = 0;
    Point before = onMap.get(0);
    for (Point point : onMap) {
      distance +=
          StrictMath.hypot(
              point.distance() - before.distance(), point.elevation() - before.elevation());
      points.add(
          new Point(
              distance, point.elevation(), point.speedLimit(), point.stop(), point.curvature()));
      before = point;
    }
    return points;
  }
}
