package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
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
  private static final int ABOVE_A_NUMBER = 10_000;
  private static final int LONGEST_LINE = 50_000;
  private static final Pattern COMMENT = Pattern.compile("^\\s*+(#(?![A-Z/0]+[!?]|N/A)|//)");
  private static final Pattern NUMBER_START = Pattern.compile("[\\s\"]*+[-+\u2212]?[.,]?\\d");
  private static final Pattern HEMISPHERE_START = Pattern.compile("[NSEW] ?\\d++[.,\u00B0]");
  private static final Pattern NAME_WITH_UNIT = Pattern.compile("\\G[^,]++, [^\\s,]++(\\s++|$)");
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
          for (List<String> names : splittings(line, delimiter)) {
            Header header = at(lines, i, delimiter, names, quantities);
            int score = header.score(lines);
            boolean resumes =
                bestScore >= ABOVE_A_NUMBER
                    && best.filter(first -> first.isResumedBy(names)).isPresent();
            if (score > bestScore && !resumes) {
              best = Optional.of(header);
              bestScore = score;
            }
          }
        }
      }
    }
    return best;
  }

  /** Whether a row is the header of a log that goes on, perhaps with other sensors. */
  boolean isResumedBy(List<String> cells) {
    return names.size() > 2 && cells.size() > 2 && cells.subList(0, 2).equals(names.subList(0, 2));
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

  /** Whether a cell has a number, a coordinate or a time of day. */
  static boolean isValue(String cell) {
    return startsAsNumber(cell) || HEMISPHERE_START.matcher(cell).lookingAt() || Clock.isIn(cell);
  }

  /** The ways to take a line as names; none if it is a row of values. */
  private static List<List<String>> splittings(String line, Delimiter delimiter) {
    // NumPy writes its header as a comment.
    List<String> cells = delimiter.split(COMMENT.matcher(line).replaceFirst(""));
    if (2 * cells.stream().filter(Header::isValue).count() > cells.size()) {
      return List.of();
    }
    if (delimiter != Delimiter.SPACES || !line.contains(", ")) {
      return List.of(cells);
    }
    // EPA's schedules have "Test Time, secs Target Speed, mph", where only the units end the names.
    List<String> names = new ArrayList<>();
    for (Matcher name = NAME_WITH_UNIT.matcher(line); name.find(); ) {
      names.add(name.group().strip());
    }
    return List.of(names, cells);
  }

  private static Header at(
      List<String> lines,
      int index,
      Delimiter delimiter,
      List<String> names,
      List<Quantity> quantities) {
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

  static Map<Integer, Heading> headings(List<String> names, List<Quantity> quantities) {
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
    // The names of readings in the rows below must not pass for a header.
    int aboveNumbers =
        LongForm.of(names).isPresent()
                && headings.values().stream().anyMatch(h -> h.quantity().equals(Quantity.TIME))
            ? 2 * names.size()
            : 0;
    if (row.size() > 1 && row.stream().anyMatch(Header::isValue)) {
      for (int i : headings.keySet()) {
        // A logger leaves dashes or nothing until each sensor has answered.
        String cell = Layout.cell(row, i);
        aboveNumbers +=
            isValue(cell)
                ? 2
                : Cell.isMissing(cell) && i < row.size() && row.size() <= names.size() ? 1 : 0;
      }
    }
    int uncommented = isComment(lines.get(line - 1)) ? 0 : 1;
    return aboveNumbers * ABOVE_A_NUMBER + uncommented * 100 + headings.size();
  }
}
