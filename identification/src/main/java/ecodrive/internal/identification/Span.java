package ecodrive.internal.identification;

import ecodrive.internal.identification.FuelLog.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The rows of a log from one index to a later one. */
record Span(int from, int to, Row first, Row last) {
  /** Over less than this, in s, a speed sensor's noise would swamp the acceleration. */
  static final double SHORTEST_FOR_ACCELERATION = 0.95;

  /**
   * Cuts rows into spans that last longer than a time in s.
   *
   * @param resumes whether the recording was interrupted before the row of an index
   */
  static List<Span> of(List<Row> rows, double shortest, IntPredicate resumes) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int to = 1; to < rows.size(); to++) {
      if (resumes.test(to)) {
        from = to;
      } else if (rows.get(to).time() - rows.get(from).time() > shortest) {
        spans.add(new Span(from, to, rows.get(from), rows.get(to)));
        from = to;
      }
    }
    return spans;
  }

  /** In s. */
  double duration() {
    return last.time() - first.time();
  }

  /** The mean in m/s. */
  double speed() {
    return (first.speed() + last.speed()) / 2;
  }
}
