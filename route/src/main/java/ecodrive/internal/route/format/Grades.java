package ecodrive.internal.route.format;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.table.Column;
import ecodrive.internal.text.Words;
import java.util.stream.IntStream;

/** Turns a column of grades into heights. A grade holds from its row to the next, as in VECTO. */
final class Grades {
  /** More impossible grades than this share are a wrong unit, not a few bad readings. */
  private static final double LARGEST_IMPOSSIBLE_SHARE = 0.05;

  private Grades() {}

  /** Sets the heights of a survey whose distances are known. They start from zero. */
  static void sum(Column grade, Survey survey) {
    int[] impossible =
        IntStream.range(0, survey.size())
            .filter(row -> !Double.isNaN(grade.raw(row)) && !isPossible(grade, row))
            .toArray();
    if (impossible.length > LARGEST_IMPOSSIBLE_SHARE * survey.size()) {
      throw grade.problem(
          impossible[0],
          "(" + grade.unit().symbol() + ") is steeper than any road; check the unit");
    }
    int[] unusable = IntStream.range(0, survey.size()).filter(i -> !isPossible(grade, i)).toArray();
    if (unusable.length > 0) {
      survey.notes.add(
          "replaced %s by the one before, the first on line %s"
              .formatted(
                  Words.count(unusable.length, "missing or impossible grade"),
                  survey.lines[unusable[0]]));
    }
    double tangent = 0;
    for (int row = 1; row < survey.size(); row++) {
      tangent = isPossible(grade, row - 1) ? grade.unit().tangent(grade.raw(row - 1)) : tangent;
      double run = survey.distances[row] - survey.distances[row - 1];
      survey.heights[row] =
          survey.heights[row - 1] + run * (survey.onMap ? tangent : sine(tangent));
    }
    survey.kind = Survey.Heights.EXACT;
  }

  private static boolean isPossible(Column grade, int row) {
    return Math.abs(sine(grade.unit().tangent(grade.raw(row)))) <= Cleaner.STEEPEST_ROAD;
  }

  private static double sine(double tangent) {
    return tangent / StrictMath.hypot(1, tangent);
  }
}
