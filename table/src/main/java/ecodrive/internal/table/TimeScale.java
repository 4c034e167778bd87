package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds out what the numbers in a column of times count, where it has no unit. */
final class TimeScale {
  /** A Unix time from 1973 to 5138 has this many s or more, and less than 1000 times as many. */
  private static final double LEAST_UNIX_TIME = 1e8;

  /** So many rows so far apart, in s, are no recording of a drive. */
  private static final double SLOWEST_STEP = 50;

  private static final int FEWEST_ROWS_TO_TELL = 30;

  private record Scale(String words, DoubleUnaryOperator seconds) {
    Scale(String words, Unit unit) {
      this(words, time -> time * unit.factor());
    }
  }

  private TimeScale() {}

  /** The time of each row in s; not finite where it has none. */
  static double[] seconds(Column column, Consumer<String> notes) {
    double[] times = IntStream.range(0, column.rows()).mapToDouble(column::raw).toArray();
    Scale scale = column.hasUnit() ? new Scale("", column.unit()) : guess(column, times);
    if (!column.hasUnit()) {
      notes.accept(
          "column " + TextFile.quote(column.name()) + " has no unit: read as " + scale.words());
    }
    Arrays.setAll(times, row -> scale.seconds().applyAsDouble(times[row]));
    return times;
  }

  private static Scale guess(Column column, double[] all) {
    double[] times = Arrays.stream(all).filter(Double::isFinite).toArray();
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .filter(step -> step > 0)
            .toArray();
    Arrays.sort(steps);
    double step = steps.length == 0 ? 1 : steps[steps.length / 2];
    double size = times.length == 0 ? 0 : times[times.length / 2];
    if (size > 1.9e13 && size < 2.2e13) {
      return new Scale("yyyymmddhhmmss", time -> ofDigits(time % 1e6));
    }
    for (Unit unit : new Unit[] {Unit.NANOSECOND, Unit.MICROSECOND, Unit.MILLISECOND}) {
      if (size * unit.factor() >= LEAST_UNIX_TIME) {
        return new Scale("Unix time in " + unit.symbol(), unit);
      }
    }
    if (size > 25_000 && size < 75_000 && step < 30 / Clock.DAY) {
      return new Scale("a spreadsheet's days", Unit.DAY);
    }
    if (step < 40 && skipsFrom59To100(times)) {
      return new Scale("the time of day, hhmmss", TimeScale::ofDigits);
    }
    if (step >= SLOWEST_STEP && times.length >= FEWEST_ROWS_TO_TELL) {
      column.unit(); // Throws: milliseconds are as likely.
    }
    return new Scale("seconds", Unit.SECOND);
  }

  private static boolean skipsFrom59To100(double[] times) {
    boolean valid =
        Arrays.stream(times).allMatch(t -> t >= 0 && t < 240_000 && t % 100 < 60 && t % 1e4 < 6000);
    return valid
        && times.length >= 10
        && times[0] >= 100
        && Math.floor(times[0] / 100) != Math.floor(times[times.length - 1] / 100);
  }

  private static double ofDigits(double time) {
    return 3600 * Math.floor(time / 1e4) + 60 * Math.floor(time % 1e4 / 100) + time % 100;
  }
}
