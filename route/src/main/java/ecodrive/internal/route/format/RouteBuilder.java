package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.route.elevation.Profile;
import ecodrive.internal.text.Words;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes a route from a survey: one point a place, a height for each, and a road to drive on. */
final class RouteBuilder {
  private static final double SHORTEST_ROUTE = 1;

  /** A receiver that stands still may record a track of this many m. */
  private static final double STANDING_TRACK = 100;

  /** A grid point this close, in m, to a stop or a new limit gives way to it. */
  private static final double CROWDED = 0.5;

  /** A longer segment, in m, is split where a bend begins or ends. */
  private static final double LONGEST_UNSPLIT = 20;

  private final Survey survey;
  private final Places places;

  private RouteBuilder(Survey survey) {
    this.survey = survey;
    places = new Places(survey);
  }

  static Route build(Survey survey) {
    return new RouteBuilder(survey).route();
  }

  private Route route() {
    double length = places.distances[places.size() - 1];
    if (length < SHORTEST_ROUTE) {
      throw survey.file.problem(
          "the route is %s m long, in %s; it needs two points at least %s m apart"
              .formatted(
                  rounded(length, 3),
                  Words.count(survey.size(), "point"),
                  rounded(SHORTEST_ROUTE, 0)));
    }
    if (places.size() < survey.size() && survey.kind != Survey.Heights.EXACT) {
      survey.notes.add("merged " + Words.count(survey.size() - places.size(), "repeated point"));
    }
    Cleaner.Result cleaned = clean(knownHeights(), length);
    survey.notes.addAll(cleaned.notes());
    double[] stations =
        splitAtBends(cleaned.resampled() ? onGrid(cleaned.profile()) : places.distances);
    try {
      return new Route(points(stations, cleaned.profile()));
    } catch (IllegalArgumentException e) {
      throw survey.file.problem(String.valueOf(e.getMessage()));
    }
  }

  private Profile knownHeights() {
    double[] heights = places.heights;
    if (heights.length > 1 && Arrays.stream(heights).allMatch(Double::isFinite)) {
      return new Profile(places.distances, heights);
    }
    int[] known =
        IntStream.range(0, heights.length).filter(i -> Double.isFinite(heights[i])).toArray();
    if (known.length < 2) {
      throw survey.file.problem(
          "%s of its %s points have a height; export the route with elevation"
              .formatted(known.length, places.size()));
    }
    int first = 0;
    while (Double.isFinite(heights[first])) {
      first++;
    }
    survey.notes.add(
        "filled in %s, the first on line %s"
            .formatted(
                Words.count(places.size() - known.length, "missing or unknown height"),
                places.line(first)));
    return new Profile(
        Arrays.stream(known).mapToDouble(i -> places.distances[i]).toArray(),
        Arrays.stream(known).mapToDouble(i -> heights[i]).toArray());
  }

  private Cleaner.Result clean(Profile known, double length) {
    if (survey.kind == Survey.Heights.EXACT) {
      return new Cleaner.Result(known, false, List.of());
    }
    try {
      return Cleaner.clean(known, length, survey.kind == Survey.Heights.RECORDED);
    } catch (Cleaner.NotARoadException e) {
      boolean stands = survey.kind == Survey.Heights.RECORDED && length < STANDING_TRACK;
      throw survey.file.problem(
          places.line(places.at(e.distance())),
          e.getMessage() + (stands ? "; the track hardly moves" : "; check the units"));
    }
  }

  /** The grid's distances, with the ends, the stops and the changes of limit where they were. */
  private double[] onGrid(Profile grid) {
    DoubleStream.Builder stations = DoubleStream.builder().add(0);
    double last = 0;
    int next = 0;
    for (int i = 1; i < places.size(); i++) {
      if (i + 1 == places.size() || places.stop(i) > 0 || places.limit(i) != places.limit(i - 1)) {
        for (; grid.distance(next) < places.distances[i] - CROWDED; next++) {
          if (grid.distance(next) > last + CROWDED) {
            stations.add(grid.distance(next));
          }
        }
        last = places.distances[i];
        stations.add(last);
      }
    }
    return stations.build().toArray();
  }

  private double[] splitAtBends(double[] stations) {
    DoubleStream.Builder added = DoubleStream.builder();
    for (int i = 0; i + 1 < stations.length; i++) {
      double from = stations[i];
      if (stations[i + 1] - from > LONGEST_UNSPLIT) {
        for (double change : survey.bends.changesBetween(from, stations[i + 1] - CROWDED)) {
          if (change > from + CROWDED) {
            added.add(change);
            from = change;
          }
        }
      }
    }
    double[] more = added.build().toArray();
    return more.length == 0
        ? stations
        : DoubleStream.concat(Arrays.stream(stations), Arrays.stream(more)).sorted().toArray();
  }

  /** The points are made as they are asked for, since two million would fill the memory. */
  private List<Point> points(double[] stations, Profile profile) {
    double[] along = survey.onMap ? alongSlope(stations, profile) : stations;
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        double station = stations[index];
        int place = places.at(station);
        return new Point(
            along[index],
            profile.heightAt(station),
            places.limit(place),
            places.distances[place] == station ? places.stop(place) : 0,
            survey.bends.sharpest(station, stations[Math.min(index + 1, stations.length - 1)]));
      }

      @Override
      public int size() {
        return stations.length;
      }
    };
  }

  private static double[] alongSlope(double[] onMap, Profile profile) {
    double[] along = new double[onMap.length];
    for (int i = 1; i < along.length; i++) {
      double rise = profile.heightAt(onMap[i]) - profile.heightAt(onMap[i - 1]);
      along[i] = along[i - 1] + StrictMath.hypot(onMap[i] - onMap[i - 1], rise);
    }
    return along;
  }
}
