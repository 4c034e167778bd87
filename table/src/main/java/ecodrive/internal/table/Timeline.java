package ecodrive.internal.table;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.Words;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The time of each row of a recording, in s. It never goes back: midnight is passed, and where the
 * time starts anew the next trip follows after a pause.
 */
public final class Timeline {
  /** A gap between readings is a pause if it is longer than this, in s, and than so many steps. */
  private static final double LONGEST_DROPOUT = 30;

  private static final double PAUSE_STEPS = 10;

  /** Readings that come from several sources may be out of order by this many s. */
  private static final double DISORDER = 2;

  private static final int FEWEST_ROWS_OF_A_TRIP = 10;
  private static final double BETWEEN_TRIPS = 1e6;

  /** NaN for a row that has none. */
  private final double[] times;

  private Timeline(double[] times) {
    this.times = times;
  }

  /** Rows that follow each other at a rate in Hz. */
  public static Timeline atRate(int rows, double rate) {
    return new Timeline(IntStream.range(0, rows).mapToDouble(row -> row / rate).toArray());
  }

  /** The times of a column, which tells {@code notes} of each guess. */
  public static Timeline of(Column column, Consumer<String> notes) {
    double[] times = TimeScale.seconds(column, notes);
    double offset = 0;
    double latest = Double.NEGATIVE_INFINITY;
    int firstBack = -1;
    int firstRestart = -1;
    int trips = 1;
    for (int row = 0; row < times.length; row++) {
      if (!Double.isFinite(times[row])) {
        times[row] = Double.NaN;
        continue;
      }
      double back = latest - (times[row] + offset);
      if (back > Clock.DAY - 3600 && back <= Clock.DAY) {
        offset += Clock.DAY;
      } else if (back > DISORDER || (back > 0 && times.length < FEWEST_ROWS_OF_A_TRIP)) {
        offset += back + BETWEEN_TRIPS;
        firstRestart = trips++ == 1 ? row : firstRestart;
      }
      firstBack = back > 0 && firstBack < 0 ? row : firstBack;
      latest = Math.max(latest, times[row] + offset);
      times[row] = latest;
    }
    if (trips > 1) {
      if (times.length < FEWEST_ROWS_OF_A_TRIP * trips || isNewestFirst(column)) {
        throw column.problem(
            firstBack, "is less than the time before it; the rows must be in order of time");
      }
      notes.accept(
          "the time starts anew on line %s: taken as %s trips, one after the other"
              .formatted(column.line(firstRestart), trips));
    }
    return new Timeline(times);
  }

  private static boolean isNewestFirst(Column column) {
    return IntStream.range(1, column.rows()).noneMatch(i -> column.raw(i) > column.raw(i - 1));
  }

  public double at(int row) {
    return times[row];
  }

  /** The rows that have a time and a reading. */
  public int[] rowsWith(IntToDoubleFunction readings) {
    return IntStream.range(0, times.length)
        .filter(row -> Double.isFinite(times[row] + readings.applyAsDouble(row)))
        .toArray();
  }

  /** The median time in s from one of these rows to the next later one; 1 if there is none. */
  public double usualStep(int[] rows) {
    double[] steps =
        IntStream.range(1, rows.length)
            .mapToDouble(i -> times[rows[i]] - times[rows[i - 1]])
            .filter(step -> step > 0)
            .toArray();
    Arrays.sort(steps);
    return steps.length == 0 ? 1 : steps[(steps.length - 1) / 2];
  }

  /**
   * A value for each row, from readings that only some rows have. It is linear between readings,
   * holds for a usual step beside the first and last ones, and is NaN in their pauses.
   */
  public double[] interpolated(IntToDoubleFunction readings) {
    int[] known = rowsWith(readings);
    double step = usualStep(known);
    double[] values = new double[times.length];
    int next = 0;
    for (int row = 0; row < times.length; row++) {
      next += next < known.length && known[next] < row ? 1 : 0;
      double since = next > 0 ? times[row] - times[known[next - 1]] : Double.POSITIVE_INFINITY;
      double until =
          next < known.length ? times[known[next]] - times[row] : Double.POSITIVE_INFINITY;
      if (next < known.length && until == 0) {
        values[row] = readings.applyAsDouble(known[next]);
      } else if (next > 0 && next < known.length && since + until <= longestGap(step)) {
        double before = readings.applyAsDouble(known[next - 1]);
        values[row] =
            before + (readings.applyAsDouble(known[next]) - before) * since / (since + until);
      } else if (Math.min(since, until) < step) {
        values[row] = readings.applyAsDouble(known[since < until ? next - 1 : next]);
      } else {
        values[row] = Double.NaN;
      }
    }
    return values;
  }

  /** The distance in m at each row, from speeds in m/s that only some rows may have. */
  public double[] distances(IntToDoubleFunction speeds) {
    double longest = longestGap(speeds);
    double[] filled = interpolated(speeds);
    double[] distances = new double[times.length];
    int last = -1;
    for (int row = 0; row < times.length; row++) {
      distances[row] = row == 0 ? 0 : distances[row - 1];
      if (!Double.isNaN(filled[row])) {
        if (last >= 0 && times[row] - times[last] <= longest) {
          distances[row] +=
              Math.max(0, filled[last] + filled[row]) / 2 * (times[row] - times[last]);
        }
        last = row;
      }
    }
    return distances;
  }

  /** Tells of the pauses between a column's readings, if it has any. */
  public void notePauses(Column column, Consumer<String> notes) {
    int[] rows = rowsWith(column::raw);
    double longest = longestGap(usualStep(rows));
    int[] ends =
        IntStream.range(1, rows.length)
            .filter(i -> times[rows[i]] - times[rows[i - 1]] > longest)
            .filter(i -> times[rows[i]] - times[rows[i - 1]] < BETWEEN_TRIPS / 2)
            .toArray();
    if (ends.length > 0) {
      notes.accept(
          "left out %s of more than %s s in the recording, the first before line %s"
              .formatted(
                  Words.count(ends.length, "pause"),
                  Decimals.rounded(longest, 0),
                  column.line(rows[ends[0]])));
    }
  }

  /** The longest time in s between two readings that is no pause. */
  public double longestGap(IntToDoubleFunction readings) {
    return longestGap(usualStep(rowsWith(readings)));
  }

  private static double longestGap(double usualStep) {
    return Math.max(LONGEST_DROPOUT, PAUSE_STEPS * usualStep);
  }
}
