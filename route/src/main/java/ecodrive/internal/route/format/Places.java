package ecodrive.internal.route.format;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A survey's rows by place. Those of one give it their middle height, last limit, longest stop. */
final class Places {
  /** Rows closer than this, in m, are at one place. */
  private static final double SAME_PLACE = 1e-6;

  private final Survey survey;
  private final int[] firstRows;

  /** In m, increasing. */
  final double[] distances;

  /** In m; NaN where unknown. */
  final double[] heights;

  Places(Survey survey) {
    this.survey = survey;
    int[] rows = new int[survey.size()];
    int count = 1;
    for (int row = 1; row < rows.length; row++) {
      if (survey.distances[row] - survey.distances[rows[count - 1]] >= SAME_PLACE) {
        rows[count++] = row;
      }
    }
    // A long clean table is not copied.
    boolean merged = count < rows.length;
    firstRows = merged ? Arrays.copyOf(rows, count) : rows;
    distances =
        merged
            ? Arrays.stream(firstRows).mapToDouble(row -> survey.distances[row]).toArray()
            : survey.distances;
    heights =
        merged ? IntStream.range(0, count).mapToDouble(this::median).toArray() : survey.heights;
  }

  int size() {
    return firstRows.length;
  }

  /** The last place at or before a distance in m that is not negative. */
  int at(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  int line(int place) {
    return survey.line(firstRows[place]);
  }

  double limit(int place) {
    return survey.limit(endRow(place) - 1);
  }

  double stop(int place) {
    double longest = 0;
    for (int row = firstRows[place]; row < endRow(place); row++) {
      longest = Math.max(longest, survey.stop(row));
    }
    return longest;
  }

  private int endRow(int place) {
    return place + 1 < firstRows.length ? firstRows[place + 1] : survey.size();
  }

  private double median(int place) {
    double[] known =
        Arrays.stream(survey.heights, firstRows[place], endRow(place))
            .filter(Double::isFinite)
            .toArray();
    Arrays.sort(known);
    return known.length == 0 ? Double.NaN : known[known.length / 2];
  }
}
