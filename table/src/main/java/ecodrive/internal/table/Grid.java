package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table of one quantity over two axes, which stand in its first row and its first column.
 *
 * @param caption the text above the numbers and in their corner, where the units may stand
 * @param entries one for each cell that is not empty, with the numbers as the file has them
 */
public record Grid(String caption, List<Entry> entries) {
  private static final int SEARCHED_LINES = 200;
  private static final int LONGEST_LINE = 100_000;
  private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"\\\\()\\[\\]]++");

  /** A cell, with the numbers at the head of its row and of its column. */
  public record Entry(int line, double row, double column, double value) {}

  /** The grid in a file; nothing if its numbers start in any other way. */
  public static Optional<Grid> find(TextFile file, Quantity quantity) {
    List<String> lines = file.text().lines().limit(Table.MAX_ROWS).toList();
    for (int head = 0; head < Math.min(lines.size(), SEARCHED_LINES); head++) {
      String line = lines.get(head);
      for (Delimiter delimiter : Delimiter.values()) {
        if (Header.isComment(line) || line.length() > LONGEST_LINE || !delimiter.occursIn(line)) {
          continue;
        }
        List<String> cells = delimiter.split(line);
        int corner = (int) cells.stream().takeWhile(cell -> !isNumber(cell)).count();
        List<String> axis = cells.subList(corner, cells.size());
        if (axis.size() >= 2 && axis.stream().allMatch(Grid::isNumber)) {
          if (corner == 0 || !startsWithNumber(lines.subList(head + 1, lines.size()), delimiter)) {
            return Optional.empty();
          }
          List<String> caption = new ArrayList<>(lines.subList(0, head));
          caption.addAll(cells.subList(0, corner));
          return Optional.of(
              new Grid(
                  String.join(" ", caption),
                  entries(file, lines, head, axis, delimiter, quantity)));
        }
      }
    }
    return Optional.empty();
  }

  /** The first of a quantity's units that the caption names. */
  public Optional<Unit> unitOf(Quantity quantity) {
    for (Matcher word = WORD.matcher(caption); word.find(); ) {
      Optional<Unit> unit = quantity.unit(word.group());
      if (unit.isPresent()) {
        return unit;
      }
    }
    return Optional.empty();
  }

  private static List<Entry> entries(
      TextFile file,
      List<String> lines,
      int head,
      List<String> axis,
      Delimiter delimiter,
      Quantity quantity) {
    // Thousands may be marked on the axes alone, so those are judged apart from the cells.
    Quantity any = Quantity.of("axis", "", Double.POSITIVE_INFINITY);
    ColumnText axes = new ColumnText(file, "", new Heading("axis", any, "", 0));
    ColumnText cells = new ColumnText(file, "", new Heading(quantity.label(), quantity, "", 0));
    int width = axis.size();
    for (int column = 0; column < width; column++) {
      axes.set(column, head + 1, axis.get(column));
    }
    List<Integer> rowLines = new ArrayList<>();
    for (int index = head + 1; index < lines.size(); index++) {
      if (!isBlank(lines.get(index))) {
        List<String> row = delimiter.split(lines.get(index));
        if (row.isEmpty() || !isNumber(row.get(0)) || row.size() > width + 1) {
          throw file.problem(
              index + 1,
              "a row is a number and then up to %s cells, one for each number on line %s"
                  .formatted(width, head + 1));
        }
        if ((rowLines.size() + 1L) * width > Table.MAX_ROWS) {
          throw file.problem("has more cells than the limit of " + Table.MAX_ROWS);
        }
        axes.set(width + rowLines.size(), index + 1, row.get(0));
        for (int column = 0; column < width; column++) {
          cells.set(rowLines.size() * width + column, index + 1, Layout.cell(row, column + 1));
        }
        rowLines.add(index + 1);
      }
    }
    Set<Character> marks = new HashSet<>(cells.sureMarks(delimiter));
    marks.addAll(axes.sureMarks(delimiter));
    double[] heads = axes.values(delimiter, marks);
    double[] values = cells.values(delimiter, marks);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rowLines.size() * width; i++) {
      if (Double.isFinite(values[i])) {
        int row = i / width;
        entries.add(new Entry(rowLines.get(row), heads[width + row], heads[i % width], values[i]));
      }
    }
    return entries;
  }

  private static boolean startsWithNumber(List<String> lines, Delimiter delimiter) {
    return lines.stream()
        .filter(line -> !isBlank(line))
        .findFirst()
        .filter(line -> isNumber(Layout.cell(delimiter.split(line), 0)))
        .isPresent();
  }

  private static boolean isBlank(String line) {
    return Header.isComment(line) || !Header.hasContent(line);
  }

  private static boolean isNumber(String cell) {
    return Cell.parse(cell)
        .filter(number -> Double.isFinite(number.value()) && number.suffix().isEmpty())
        .isPresent();
  }
}
