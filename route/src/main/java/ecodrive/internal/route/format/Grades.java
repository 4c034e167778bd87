package ecodrive.internal.route.format;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.table.Column;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.Words;
import java.util.stream.IntStream;

/** Turns a column of grades into heights. A grade holds from its row to the next, as in VECTO. */
final class Grades {
  /** More impossible grades than this share are a wrong unit, not a few bad readings. */
  private static final double LARGEST_IMPOSSIBLE_SHARE = 0.05;

  /** Grades and heights are compared over this many m, and may differ by so many in all. */
  private static final double COMPARED_LENGTH = 500;

  private static final double LEAST_DIFFERENCE = 5;

  private Grades() {}

  /** Sets the heights of a survey whose distances are known. They start from zero. */
  static void sum(Column grade, Survey survey) {
    int[] impossible =
        IntStream.range(0, grade.rows())
            .filter(row -> !Double.isNaN(grade.raw(row)) && !isPossible(grade, row))
            .toArray();
    if (impossible.length > LARGEST_IMPOSSIBLE_SHARE * grade.rows()) {
      throw grade.problem(
          impossible[0],
          "(" + grade.unit().symbol() + ") is steeper than any road; check the unit");
    }
    int[] unusable = IntStream.range(0, grade.rows()).filter(i -> !isPossible(grade, i)).toArray();
    if (unusable.length > 0) {
      survey.notes.add(
          "replaced %s by the one before, the first on line %s"
              .formatted(
                  Words.count(unusable.length, "missing or impossible grade"),
                  survey.line(unusable[0])));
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

  /** Tells where a column of grades disagrees with the heights that a survey has. */
  static void check(Column grade, Survey survey) {
    double byGrades = 0;
    double difference = 0;
    double byHeights = 0;
    double rise = 0;
    int from = -1;
    for (int row = 0; row < grade.rows(); row++) {
      if (row > 0 && isPossible(grade, row - 1)) {
        double run = survey.distances[row] - survey.distances[row - 1];
        rise += run * sine(grade.unit().tangent(grade.raw(row - 1)));
      }
      if (Double.isFinite(survey.heights[row])
          && (from < 0 || survey.distances[row] - survey.distances[from] >= COMPARED_LENGTH)) {
        if (from >= 0) {
          double stated = survey.heights[row] - survey.heights[from];
          byGrades += Math.abs(rise);
          byHeights += Math.abs(stated);
          difference += Math.abs(stated - rise);
        }
        from = row;
        rise = 0;
      }
    }
    if (difference > LEAST_DIFFERENCE + Math.max(byGrades, byHeights) / 2) {
      survey.notes.add(
          "the grades disagree with the elevation, which is taken: %s m up and down against %s m"
              .formatted(Decimals.rounded(byGrades, 0), Decimals.rounded(byHeights, 0)));
    }
  }

  private static boolean isPossible(Column grade, int row) {
    return Math.abs(sine(grade.unit().tangent(grade.raw(row)))) <= Cleaner.STEEPEST_ROAD;
  }

  private static double sine(double tangent) {
    return tangent / StrictMath.hypot(1, tangent);
  }
}
