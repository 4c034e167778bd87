package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.identification.FuelLog.Row;
import java.util.List;
import java.util.function.Consumer;

/** Checks a counter of the fuel used against the rate that is logged beside it. */
final class Counter {
  private static final double AGREEMENT = 0.1;

  /** A counter that stands in more than this share of the steps that burn fuel is too coarse. */
  private static final double MOST_STANDING = 0.2;

  /** In s. A longer step may be a pause. */
  private static final double LONGEST_STEP = 10;

  private Counter() {}

  /** A counter misses nothing between the rows, so it is better unless it is coarse or wrong. */
  static boolean isBetterThanRate(List<Row> rows, Consumer<String> notes) {
    double counted = 0;
    double summed = 0;
    int burning = 0;
    int standing = 0;
    for (int i = 1; i < rows.size(); i++) {
      Row from = rows.get(i - 1);
      Row to = rows.get(i);
      double step = to.time() - from.time();
      if (step > 0 && step <= LONGEST_STEP && to.fuelUsed() >= from.fuelUsed()) {
        counted += to.fuelUsed() - from.fuelUsed();
        summed += step * (from.rate() + to.rate()) / 2;
        burning += Math.min(from.rate(), to.rate()) > 0 ? 1 : 0;
        standing +=
            Math.min(from.rate(), to.rate()) > 0 && to.fuelUsed() == from.fuelUsed() ? 1 : 0;
      }
    }
    if (Math.abs(counted - summed) > AGREEMENT * Math.max(counted, summed)) {
      notes.accept(
          "the fuel rate adds up to %s g, but the fuel used to %s g; took the rate"
              .formatted(rounded(summed, 1), rounded(counted, 1)));
      return false;
    }
    return standing <= MOST_STANDING * burning;
  }
}
