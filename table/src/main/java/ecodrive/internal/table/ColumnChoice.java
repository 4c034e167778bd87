package ecodrive.internal.table;

import java.util.Comparator;
import java.util.List;

/** Chooses among the columns that name one quantity. */
final class ColumnChoice {
  /** A sensor with less than this share of another's readings has all but failed. */
  private static final double LEAST_SHARE = 0.05;

  private ColumnChoice() {}

  /** The best of some columns, which are not empty. If there are several, they should agree. */
  static List<ColumnText> best(List<ColumnText> candidates) {
    Comparator<ColumnText> order =
        Comparator.comparingInt(ColumnChoice::unitRank)
            .thenComparingInt(text -> text.heading().preference());
    if (candidates.get(0).heading().quantity().equals(Quantity.TIME)) {
      // Clocks differ in their start, so they need not agree. The steadiest one serves.
      return List.of(
          candidates.stream()
              .min(Comparator.comparingInt(ColumnText::stepsNotForward).thenComparing(order))
              .orElseThrow());
    }
    int most = candidates.stream().mapToInt(ColumnText::nonZeros).max().orElseThrow();
    List<ColumnText> working =
        candidates.stream()
            .filter(text -> text.isBad() || text.nonZeros() >= LEAST_SHARE * most)
            .toList();
    ColumnText first = working.stream().min(order).orElseThrow();
    return working.stream().filter(text -> order.compare(text, first) == 0).toList();
  }

  /** A stated unit goes before none, which for a coordinate can only be degrees. */
  private static int unitRank(ColumnText text) {
    Heading heading = text.heading();
    if (heading.isLoose() && heading.quantity().equals(Quantity.SPEED)) {
      return 3;
    }
    if (heading.unit().isPresent() || heading.quantity().isCoordinate()) {
      return 0;
    }
    return text.unit().isPresent() ? 1 : 2;
  }
}
