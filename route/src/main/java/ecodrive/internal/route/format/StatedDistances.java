package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.table.Column;
import ecodrive.internal.text.TextFile;
import java.util.List;
import java.util.stream.IntStream;

/** The ways to read a column of distances: from the start, or step by step. All are in m. */
final class StatedDistances {
  /** In a log, the odometer may go back this far as the vehicle settles. */
  private static final double ROLLBACK = 1;

  private StatedDistances() {}

  /** The first row that is less than the one before by more than a tolerance; -1 if none is. */
  static int firstBack(Column column, boolean logged) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < column.rows(); row++) {
      if (column.value(row) < furthest - (logged ? ROLLBACK : 0)) {
        return row;
      }
      furthest =
          Double.isFinite(column.value(row)) ? Math.max(furthest, column.value(row)) : furthest;
    }
    return -1;
  }

  /** Distances from the first row. In a log, a row without one is where the last one was. */
  static double[] fromStart(Column column, boolean logged, List<String> notes) {
    int back = firstBack(column, logged);
    if (back >= 0) {
      throw column.problem(
          back,
          ("is less than the %s before it; distance must count from the start, in driving order,"
                  + " or else be named as a step, as in \"length [m]\"")
              .formatted(rounded(column.raw(back - 1), 9)));
    }
    double[] distances = new double[column.rows()];
    double start = Double.NaN;
    for (int row = 0; row < distances.length; row++) {
      double value = logged ? column.value(row) : column.required(row);
      start = Double.isFinite(start) ? start : value;
      double before = row == 0 ? 0 : distances[row - 1];
      distances[row] = Double.isFinite(value) ? Math.max(before, value - start) : before;
    }
    if (start != 0) {
      notes.add("distances count from the first row, which is at " + rounded(start, 3) + " m");
    }
    return distances;
  }

  /** Each row is a link with a length of its own, so there is one more distance than rows. */
  static double[] ofLinks(Column column, List<String> notes) {
    notes.add(
        "column %s is taken as the length of each row's link; if it is a position, start it at 0"
            .formatted(TextFile.quote(column.name())));
    return summed(column, 0, column.rows());
  }

  /** Each row is a point, with the step that leads to it; or from it, if only the last has none. */
  static double[] ofSteps(Column column, List<String> notes) {
    int last = column.rows() - 1;
    boolean onward = column.value(0) > 0 && !(column.value(last) > 0);
    notes.add(
        "column %s is taken as the step %s"
            .formatted(
                TextFile.quote(column.name()), onward ? "to the next row" : "from the row before"));
    return onward ? summed(column, 0, last) : summed(column, 1, last + 1);
  }

  /** The sum of all that are given. */
  static double sum(Column column) {
    return IntStream.range(0, column.rows())
        .mapToDouble(column::value)
        .filter(Double::isFinite)
        .sum();
  }

  private static double[] summed(Column column, int from, int to) {
    double[] distances = new double[to - from + 1];
    for (int row = from; row < to; row++) {
      if (column.required(row) < 0) {
        throw column.problem(row, "is a negative length");
      }
      distances[row - from + 1] = distances[row - from] + column.value(row);
    }
    return distances;
  }
}
