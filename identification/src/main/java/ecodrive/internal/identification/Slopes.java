package ecodrive.internal.identification;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.route.elevation.Profile;
import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The slope of the road under each row of a log. */
final class Slopes {
  /** The length of road, in m, over which a slope is taken from elevation. */
  private static final double BASE = 10;

  private static final double LONGEST_DRIVE = 1e7;

  private Slopes() {}

  /** The sine of the road angle by row: from the grade, or else the elevation, or else zero. */
  static IntToDoubleFunction of(
      Table table,
      Conventions conventions,
      IntToDoubleFunction time,
      IntToDoubleFunction speed,
      Consumer<String> notes) {
    if (table.has(Quantity.GRADE)) {
      return fromGrade(conventions.grade());
    }
    if (table.has(Quantity.ELEVATION)) {
      Column elevation = conventions.elevation(conventions.speed().unit() != Unit.MILE_PER_HOUR);
      return fromElevation(elevation, distances(table, time, speed), notes);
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

  private static double[] distances(
      Table table, IntToDoubleFunction time, IntToDoubleFunction speed) {
    double[] distances = new double[table.rows()];
    for (int row = 1; row < distances.length; row++) {
      double mean = (speed.applyAsDouble(row - 1) + speed.applyAsDouble(row)) / 2;
      double step = mean * (time.applyAsDouble(row) - time.applyAsDouble(row - 1));
      distances[row] = distances[row - 1] + (step > 0 ? step : 0);
      if (distances[row] > LONGEST_DRIVE) {
        throw table.problem(row, "the log is past the limit of 10000 km; check the unit of time");
      }
    }
    return distances;
  }

  private static IntToDoubleFunction fromElevation(
      Column elevation, double[] distances, Consumer<String> notes) {
    double[] heights = IntStream.range(0, distances.length).mapToDouble(elevation::raw).toArray();
    UnknownHeights.blank(heights);
    int[] known =
        IntStream.range(0, heights.length)
            .filter(row -> Double.isFinite(heights[row]))
            .filter(row -> row == 0 || distances[row] > distances[row - 1])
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
      Cleaner.Result cleaned = Cleaner.clean(recorded, distances[distances.length - 1], false);
      cleaned.notes().forEach(notes);
      Profile road = cleaned.profile();
      return row ->
          (road.heightAt(distances[row] + BASE / 2) - road.heightAt(distances[row] - BASE / 2))
              / BASE;
    } catch (Cleaner.NotARoadException e) {
      int row = Math.max(0, Arrays.binarySearch(distances, e.distance()));
      throw elevation.problem(row, "is off the road: " + e.getMessage());
    }
  }
}
