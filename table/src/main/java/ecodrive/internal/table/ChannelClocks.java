package ecodrive.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Puts channels that each have a column of times, as VCDS writes them, on one clock. The table gets
 * a row for every time at which a channel was read, in which the other channels are empty.
 */
final class ChannelClocks {
  private final List<ColumnText> clocks;

  /** By clock, the new row of each row of the file; -1 where it has no time. */
  private final int[][] newRows;

  private final double[] times;
  private final int[] lines;

  /** For some clocks, a way to read them, and the line of each row of the file. */
  ChannelClocks(List<ColumnText> clocks, Function<ColumnText, double[]> reader, int[] fileLines) {
    List<double[]> readings = clocks.stream().map(reader).toList();
    this.clocks = clocks;
    newRows = new int[clocks.size()][fileLines.length];
    DoubleStream.Builder merged = DoubleStream.builder();
    int count = 0;
    int from = 0;
    while (from < fileLines.length) {
      int to = nextRestart(readings, from, fileLines.length);
      double[] distinct = distinctTimes(readings, from, to);
      for (int clock = 0; clock < newRows.length; clock++) {
        double[] own = readings.get(clock);
        int[] rows = newRows[clock];
        for (int row = from; row < to; row++) {
          rows[row] = Double.isNaN(own[row]) ? -1 : count + Arrays.binarySearch(distinct, own[row]);
        }
      }
      Arrays.stream(distinct).forEach(merged);
      count += distinct.length;
      from = to;
    }
    times = merged.build().toArray();
    lines = new int[count];
    for (int[] rows : newRows) {
      IntStream.range(0, rows.length)
          .filter(row -> rows[row] >= 0)
          .forEach(row -> lines[rows[row]] = fileLines[row]);
    }
  }

  /** The common clock, in the unit of the others. */
  double[] times() {
    return times;
  }

  /** The line of the file that each new row comes from. */
  int[] lines() {
    return lines;
  }

  /** A channel's values in the new rows. */
  double[] aligned(double[] values, ColumnText clock) {
    double[] aligned = new double[times.length];
    Arrays.fill(aligned, Double.NaN);
    int[] rows = newRows[clocks.indexOf(clock)];
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] >= 0) {
        aligned[rows[row]] = values[row];
      }
    }
    return aligned;
  }

  /** The row at which a clock goes back, so that two trips in one file are not mixed. */
  private static int nextRestart(List<double[]> clocks, int from, int rows) {
    for (int row = from + 1; row < rows; row++) {
      for (double[] clock : clocks) {
        if (clock[row] < clock[row - 1]) {
          return row;
        }
      }
    }
    return rows;
  }

  private static double[] distinctTimes(List<double[]> clocks, int from, int to) {
    double[] all =
        clocks.stream()
            .flatMapToDouble(clock -> Arrays.stream(Arrays.copyOfRange(clock, from, to)))
            .filter(time -> !Double.isNaN(time))
            .toArray();
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || Double.compare(all[i], all[i - 1]) != 0)
        .mapToDouble(i -> all[i])
        .toArray();
  }
}
