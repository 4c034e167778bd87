package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The line that names a table's columns.
 *
 * @param line where it is, counted from 1
 * @param lastLine the line of units below it, or the same line
 * @param names every cell of it
 * @param headings the cells that name a known quantity, by their index
 */
record Header(
    int line,
    int lastLine,
    Delimiter delimiter,
    List<String> names,
    Map<Integer, Heading> headings) {
  private static final int SEARCHED_LINES = 200;
  private static final int LONGEST_LINE = 50_000;
  private static final Pattern COMMENT = Pattern.compile("^\\s*+(#(?![A-Z/0]+[!?]|N/A)|//)");
  private static final Pattern NUMBER_START = Pattern.compile("[\\s\"]*+[-+\u2212]?[.,]?\\d");
  private static final Pattern CONTENT = Pattern.compile("[\\p{L}\\d%]");

  /** Of the first lines, the one that names most quantities with numbers right below them. */
  static Optional<Header> find(TextFile file, List<Quantity> quantities) {
    List<String> lines = file.text().lines().limit(SEARCHED_LINES).toList();
    Optional<Header> best = Optional.empty();
    int bestScore = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (startsAsNumber(line) || line.length() > LONGEST_LINE) {
        continue;
      }
      for (Delimiter delimiter : Delimiter.values()) {
        if (delimiter.occursIn(line)) {
          Header header = at(lines, i, delimiter, quantities);
          int score = header.score(lines);
          if (score > bestScore) {
            best = Optional.of(header);
            bestScore = score;
          }
        }
      }
    }
    return best;
  }

  /** Whether a line is a comment, and does not start with a spreadsheet's error such as #N/A. */
  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  static boolean startsAsNumber(String text) {
    return NUMBER_START.matcher(text).lookingAt();
  }

  /** Whether text is more than blanks, delimiters and rules. */
  static boolean hasContent(String text) {
    return CONTENT.matcher(text).find();
  }

  private static Header at(
      List<String> lines, int index, Delimiter delimiter, List<Quantity> quantities) {
    // NumPy writes its header as a comment.
    List<String> names = delimiter.split(COMMENT.matcher(lines.get(index)).replaceFirst(""));
    Map<Integer, Heading> headings = headings(names, quantities);
    int next = nextRow(lines, index);
    if (!headings.isEmpty() && next < lines.size()) {
      List<String> units = delimiter.split(lines.get(next));
      if (isUnitRow(units, headings)) {
        Map<Integer, Heading> joined = headings(withUnits(names, units), quantities);
        return new Header(index + 1, next + 1, delimiter, names, joined);
      }
    }
    return new Header(index + 1, index + 1, delimiter, names, headings);
  }

  private static List<String> withUnits(List<String> names, List<String> units) {
    List<String> joined = new ArrayList<>(names);
    for (int i = 0; i < Math.min(names.size(), units.size()); i++) {
      String unit = units.get(i).replaceAll("[()\\[\\]]", "");
      joined.set(i, unit.isEmpty() ? names.get(i) : names.get(i) + " [" + unit + "]");
    }
    return joined;
  }

  private static Map<Integer, Heading> headings(List<String> names, List<Quantity> quantities) {
    Map<Integer, Heading> headings = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      Heading.parse(names.get(i), quantities).ifPresent(heading -> headings.put(index, heading));
    }
    return headings;
  }

  private static boolean isUnitRow(List<String> cells, Map<Integer, Heading> headings) {
    return cells.stream().noneMatch(Header::startsAsNumber)
        && headings.entrySet().stream()
            .filter(column -> column.getKey() < cells.size())
            .anyMatch(
                column ->
                    column.getValue().quantity().unit(cells.get(column.getKey())).isPresent());
  }

  private static int nextRow(List<String> lines, int index) {
    int next = index + 1;
    while (next < lines.size() && (isComment(lines.get(next)) || !hasContent(lines.get(next)))) {
      next++;
    }
    return next;
  }

  /** Numbers below the names count most, then not being a comment, then the names alone. */
  private int score(List<String> lines) {
    if (headings.isEmpty()) {
      return 0;
    }
    int next = nextRow(lines, lastLine - 1);
    List<String> row = next < lines.size() ? delimiter.split(lines.get(next)) : List.of();
    long aboveNumbers =
        headings.keySet().stream()
            .filter(i -> row.size() > 1 && i < row.size() && startsAsNumber(row.get(i)))
            .count();
    int uncommented = isComment(lines.get(line - 1)) ? 0 : 1;
    return (int) aboveNumbers * 10_000 + uncommented * 100 + headings.size();
  }
}
