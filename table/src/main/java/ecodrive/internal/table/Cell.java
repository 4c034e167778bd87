package ecodrive.internal.table;

import ecodrive.internal.text.Decimals;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a cell spells it.
 *
 * @param value NaN for an empty cell; where the mark is in doubt, it is taken as a decimal mark
 * @param mark the decimal mark that the cell shows or implies; {@link #NO_MARK} if it tells none
 * @param doubtful whether the mark could as well separate thousands, as in 1,234
 * @param suffix what follows the number, such as a unit
 */
record Cell(double value, char mark, boolean doubtful, String suffix) {
  static final char NO_MARK = ' ';

  private static final int LONGEST_CELL = 400;
  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "?", "nan", "na", "n/a", "#n/a", "null", "nodata", "no data", "error",
          "\u221E", "-\u221E");
  private static final Set<String> UNBOUNDED = Set.of("inf", "infinity", "none", "unlimited");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+\u2212]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\2\\d{3})*)([.,]\\d+)?");
  private static final Pattern WITH_SUFFIX =
      Pattern.compile("(.*\\d) *([\\p{L}%\u00B0][\\p{L}/]*)");

  /** Whether text is a sign for no reading. */
  static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The number in a cell; nothing if the text is neither a number nor a sign for none. */
  static Optional<Cell> parse(String text) {
    if (text.length() > LONGEST_CELL) {
      return Optional.empty();
    }
    Optional<Cell> number = number(text, "");
    if (number.isPresent()) {
      return number;
    }
    String word = text.toLowerCase(Locale.ROOT);
    if (MISSING.contains(word) || UNBOUNDED.contains(word)) {
      double value = MISSING.contains(word) ? Double.NaN : Double.POSITIVE_INFINITY;
      return Optional.of(new Cell(value, NO_MARK, false, ""));
    }
    Matcher suffixed = WITH_SUFFIX.matcher(text);
    return suffixed.matches() ? number(suffixed.group(1), suffixed.group(2)) : Optional.empty();
  }

  private static Optional<Cell> number(String text, String suffix) {
    double value = Decimals.parse(text.replace(',', '.'));
    if (!Double.isNaN(value)) {
      char mark = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : NO_MARK;
      boolean doubtful = mark != NO_MARK && DOUBTFUL.matcher(text).matches();
      return Optional.of(new Cell(value, mark, doubtful, suffix));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String separator = grouped.group(2);
    String decimals = grouped.group(3) == null ? "" : grouped.group(3);
    if (decimals.startsWith(separator)) {
      return Optional.empty();
    }
    char implied = separator.equals(",") ? '.' : separator.equals(".") ? ',' : NO_MARK;
    char mark = decimals.isEmpty() ? implied : decimals.charAt(0);
    String plain = grouped.group(1).replace(separator, "") + decimals.replace(',', '.');
    return Optional.of(new Cell(Decimals.parse(plain), mark, false, suffix));
  }
}
