package ecodrive.internal.identification;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.route.elevation.Profile;
import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Decimals;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The slope of the road under each row of a log. */
final class Slopes {
  /** The length of road, in m, over which a slope is taken from elevation. */
  private static final double BASE = 10;

  private static final double LONGEST_DRIVE = 1e7;

  /** The widths of further smoothing that are tried, in m. */
  private static final double NARROWEST = 70;

  private static final double WIDEST = 1120;

  /** More smoothing must bring what is unexplained down to this share. */
  private static final double CLEARLY_BETTER = 0.9;

  private Slopes() {}

  /** The sine of the road angle by row: from the grade, or else the elevation, or else zero. */
  static IntToDoubleFunction of(
      Table table,
      Conventions conventions,
      double[] distances,
      GradeEvidence evidence,
      Consumer<String> notes) {
    if (table.has(Quantity.GRADE)) {
      return fromGrade(conventions.grade());
    }
    if (table.has(Quantity.ELEVATION)) {
      if (distances[distances.length - 1] > LONGEST_DRIVE) {
        throw table.problem(0, "the log is past the limit of 10000 km; check the unit of time");
      }
      boolean byReceiver = table.has(Quantity.LATITUDE);
      boolean metric = byReceiver || conventions.speed().unit() != Unit.MILE_PER_HOUR;
      Cleaner.Result cleaned = cleaned(conventions.elevation(metric), distances, byReceiver);
      cleaned.notes().forEach(notes);
      Profile road = cleaned.profile();
      return sines(
          cleaned.resampled() ? withoutDrift(road, distances, evidence, notes) : road, distances);
    }
    notes.accept("no force, grade or elevation: the road is taken as level");
    return row -> 0;
  }

  private static IntToDoubleFunction fromGrade(Column grade) {
    IntToDoubleFunction sine = row -> Math.sin(Math.atan(grade.unit().tangent(grade.raw(row))));
    int steepest = grade.rowOfLargest();
    if (Math.abs(sine.applyAsDouble(steepest)) > Cleaner.STEEPEST_ROAD) {
      throw grade.problem(steepest, "is steeper than any road; check the unit, or empty the cell");
    }
    return sine;
  }

  private static IntToDoubleFunction sines(Profile road, double[] distances) {
    return row ->
        (road.heightAt(distances[row] + BASE / 2) - road.heightAt(distances[row] - BASE / 2))
            / BASE;
  }

  /** A phone's altitude drifts by tens of metres, which looks like hills to all but the meter. */
  private static Profile withoutDrift(
      Profile road, double[] distances, GradeEvidence evidence, Consumer<String> notes) {
    Profile best = road;
    double bestWidth = 0;
    double least = evidence.unexplained(sines(road, distances));
    for (double width = NARROWEST; width <= WIDEST; width *= 2) {
      Profile smoother = Cleaner.smoothedFurther(road, width);
      double unexplained = evidence.unexplained(sines(smoother, distances));
      if (unexplained < CLEARLY_BETTER * least) {
        best = smoother;
        bestWidth = width;
        least = unexplained;
      }
    }
    if (bestWidth > 0) {
      notes.accept(
          "the meter shows no hills shorter than %s m, so they are taken as drift: climb %s m"
              .formatted(
                  Decimals.rounded(2 * Math.PI * bestWidth, -2),
                  Decimals.rounded(best.climb(), 0)));
    }
    return best;
  }

  private static Cleaner.Result cleaned(Column elevation, double[] distances, boolean byReceiver) {
    double[] heights = IntStream.range(0, distances.length).mapToDouble(elevation::raw).toArray();
    UnknownHeights.blank(heights);
    int[] given =
        IntStream.range(0, heights.length).filter(row -> Double.isFinite(heights[row])).toArray();
    int[] known =
        IntStream.range(0, given.length)
            .filter(i -> i == 0 || distances[given[i]] > distances[given[i - 1]])
            .map(i -> given[i])
            .toArray();
    if (known.length < 2) {
      throw elevation.problem(0, "starts a column with no two heights along the way; delete it");
    }
    double factor = elevation.unit().factor();
    Profile recorded =
        new Profile(
            Arrays.stream(known).mapToDouble(row -> distances[row]).toArray(),
            Arrays.stream(known).mapToDouble(row -> heights[row] * factor).toArray());
    try {
      return Cleaner.clean(recorded, distances[distances.length - 1], byReceiver);
    } catch (Cleaner.NotARoadException e) {
      int row = Math.max(0, Arrays.binarySearch(distances, e.distance()));
      throw elevation.problem(row, "is off the road: " + e.getMessage());
    }
  }
}
