package ecodrive.internal.cli.report;

import ecodrive.internal.cli.report.Chart.Point;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns traces and roads into points against the distance in km. */
final class Curves {
  static final double KMH_PER_MPS = 3.6;

  /** Enough to zoom into a long road, and few enough for a browser. */
  static final int MOST_POINTS = 12_000;

  private Curves() {}

  /** A distance in m as km, on a grid of 0.1 m. */
  static double kilometres(double metres) {
    return Math.rint(metres * 10) / 10_000;
  }

  /** One quantity of a trip. Of the samples at one place, as at a stop, the least is drawn. */
  static List<Point> along(Trace trace, ToDoubleFunction<Sample> quantity) {
    List<Point> points = new ArrayList<>();
    for (Sample sample : trace.samples()) {
      append(points, new Point(kilometres(sample.position()), quantity.applyAsDouble(sample)));
    }
    return thinned(points);
  }

  /** The height above the start in m, from the grade that the plant felt. */
  static List<Point> height(Trace trace) {
    List<Point> points = new ArrayList<>();
    Sample previous = trace.samples().get(0);
    double height = 0;
    for (Sample sample : trace.samples()) {
      double sine = (Math.sin(previous.grade()) + Math.sin(sample.grade())) / 2;
      height += sine * (sample.position() - previous.position());
      append(points, new Point(kilometres(sample.position()), height));
      previous = sample;
    }
    return thinned(points);
  }

  /** The speed limit in km/h, at each place where it changes and at the end. */
  static List<Point> limits(Route route) {
    List<Point> points = new ArrayList<>();
    double limit = Double.NaN;
    for (Route.Point point : route.points()) {
      double here = route.speedLimitAt(point.distance());
      if (here != limit || point.distance() == route.length()) {
        append(points, new Point(kilometres(point.distance()), here * KMH_PER_MPS));
      }
      limit = here;
    }
    return points;
  }

  private static void append(List<Point> points, Point point) {
    int last = points.size() - 1;
    if (last < 0 || point.x() > points.get(last).x()) {
      points.add(point);
    } else if (point.x() == points.get(last).x() && point.y() < points.get(last).y()) {
      points.set(last, point);
    }
  }

  /** Keeps the least and the greatest of each stretch, so that no stop or peak is lost. */
  private static List<Point> thinned(List<Point> points) {
    if (points.size() <= MOST_POINTS) {
      return points;
    }
    int stretch = 2 * points.size() / MOST_POINTS + 1;
    Comparator<Point> byValue = Comparator.comparingDouble(Point::y);
    List<Point> kept = new ArrayList<>();
    for (int start = 0; start < points.size(); start += stretch) {
      List<Point> part = points.subList(start, Math.min(points.size(), start + stretch));
      Stream.of(Collections.min(part, byValue), Collections.max(part, byValue))
          .distinct()
          .sorted(Comparator.comparingDouble(Point::x))
          .forEach(kept::add);
    }
    return kept;
  }
}
