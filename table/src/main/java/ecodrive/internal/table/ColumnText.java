package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one column as they are read. What 1,234 means shows only once all are seen, and a
 * bad cell matters only if the column is used, so both are settled in {@link #values}.
 */
final class ColumnText {
  private record Example(int line, String text) {}

  private final TextFile file;
  private final String name;
  private final Heading heading;
  private final Clock clock = new Clock();
  private final Map<Character, Example> sureMarks = new HashMap<>();
  private final Map<Character, Example> doubtfulMarks = new HashMap<>();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private double[] values = new double[0];
  private double largestDoubtful;
  private boolean hasWholeNumbers;
  private boolean hasBareNumbers;
  private @Nullable Unit unitInCells;
  private @Nullable Example firstBad;

  ColumnText(TextFile file, String name, Heading heading) {
    this.file = file;
    this.name = name;
    this.heading = heading;
  }

  /** The name in the header, without a unit that stands below it. */
  String name() {
    return name;
  }

  Heading heading() {
    return heading;
  }

  /** The unit in the header, or else the one that every cell has. */
  Optional<Unit> unit() {
    return heading.unit().or(() -> Optional.ofNullable(hasBareNumbers ? null : unitInCells));
  }

  boolean isEmpty() {
    // A less usual name above nothing but text meant something else, as "date" mostly does.
    boolean mistaken = heading.preference() > 0;
    return (firstBad == null || mistaken) && Arrays.stream(values).allMatch(Double::isNaN);
  }

  boolean isBad() {
    return firstBad != null;
  }

  int nonZeros() {
    return (int) Arrays.stream(values).filter(value -> Math.abs(value) > 0).count();
  }

  /** How many rows have no more than the last value before them; all, if a cell is bad. */
  int stepsNotForward() {
    int count = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      count += value > last && firstBad == null ? 0 : 1;
      last = Double.isNaN(value) ? last : value;
    }
    return count;
  }

  /** The decimal marks that cells show beyond doubt. */
  Set<Character> sureMarks(Delimiter delimiter) {
    boolean point = delimiter == Delimiter.COMMA && !doubtfulPoints.isEmpty();
    return point && sureMarks.isEmpty() ? Set.of('.') : sureMarks.keySet();
  }

  /** Takes the cell of a row. Rows that get none are empty. */
  void set(int row, int line, String text) {
    if (row >= values.length) {
      resize(row + 64 + row / 2);
    }
    Optional<Cell> cell = parse(text);
    if (cell.isPresent() && acceptUnit(cell.get())) {
      values[row] = cell.get().value();
      recordMark(row, cell.get(), new Example(line, text));
    } else if (firstBad == null) {
      firstBad = new Example(line, text);
    }
  }

  void resize(int rows) {
    int before = Math.min(values.length, rows);
    values = Arrays.copyOf(values, rows);
    Arrays.fill(values, before, rows, Double.NaN);
  }

  private Optional<Cell> parse(String text) {
    Quantity quantity = heading.quantity();
    if (quantity.equals(Quantity.TIME) && text.indexOf(':') >= 0) {
      return clock.parse(text);
    }
    return quantity.isCoordinate() ? Coordinate.parse(text, quantity) : Cell.parse(text);
  }

  /**
   * The numbers in the column's own unit; NaN for an empty cell.
   *
   * @param tableMarks the decimal marks that any column shows beyond doubt
   */
  double[] values(Delimiter delimiter, Set<Character> tableMarks) {
    if (firstBad != null) {
      boolean isTime = heading.quantity().equals(Quantity.TIME) && firstBad.text().contains(":");
      throw problem(
          firstBad,
          isTime
              ? "is not a time with hours, minutes and seconds"
              : "is not a number" + unit().map(u -> " in " + u.symbol()).orElse(""));
    }
    Example point = sureMarks.get('.');
    Example comma = sureMarks.get(',');
    if (point != null && comma != null) {
      Example first = point.line() < comma.line() ? point : comma;
      throw problem(
          first.equals(point) ? comma : point,
          "has another decimal mark than %s on line %s; use one throughout"
              .formatted(TextFile.quote(first.text()), first.line()));
    }
    double[] numbers = doubtfulMarks.isEmpty() ? values : values.clone();
    doubtfulMarks.forEach(
        (mark, example) -> {
          if (!isDecimalMark(mark, example, delimiter, tableMarks)) {
            (mark == '.' ? doubtfulPoints : doubtfulCommas)
                .stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
          }
        });
    return numbers;
  }

  private boolean isDecimalMark(
      char mark, Example example, Delimiter delimiter, Set<Character> tableMarks) {
    Set<Character> own = sureMarks(delimiter);
    boolean mixed = doubtfulMarks.size() > 1;
    double asThousands = largestDoubtful * 1000 * unit().map(Unit::factor).orElse(1.0);
    if (!mixed && own.isEmpty() && asThousands > heading.quantity().largest()) {
      return true;
    }
    // Thousands come with whole numbers. Among decimals, the other mark is a slip of the pen.
    Set<Character> shown = own.isEmpty() ? tableMarks : own;
    if (shown.size() == 1 && (shown.contains(mark) || !mixed)) {
      return shown.contains(mark);
    }
    char usual = delimiter == Delimiter.SEMICOLON ? ',' : '.';
    if (mark == usual && !mixed && !hasWholeNumbers) {
      return true;
    }
    throw problem(
        example,
        "is ambiguous: does \"%s\" mark decimals or thousands? Write %s0 or %s"
            .formatted(mark, example.text(), example.text().replace(String.valueOf(mark), "")));
  }

  private boolean acceptUnit(Cell cell) {
    if (cell.suffix().isEmpty()) {
      hasBareNumbers |= Double.isFinite(cell.value());
      return true;
    }
    Optional<Unit> given = heading.quantity().unit(cell.suffix());
    if (unitInCells == null) {
      unitInCells = heading.unit().or(() -> given).orElse(null);
    }
    return given.isPresent() && given.get() == unitInCells;
  }

  private void recordMark(int row, Cell cell, Example example) {
    if (cell.doubtful()) {
      (cell.mark() == '.' ? doubtfulPoints : doubtfulCommas).set(row);
      doubtfulMarks.putIfAbsent(cell.mark(), example);
      largestDoubtful = Math.max(largestDoubtful, Math.abs(cell.value()));
    } else if (cell.mark() != Cell.NO_MARK) {
      sureMarks.putIfAbsent(cell.mark(), example);
    } else {
      hasWholeNumbers |= Double.isFinite(cell.value()) && cell.value() != 0;
    }
  }

  private IllegalArgumentException problem(Example cell, String cause) {
    return file.problem(
        cell.line(),
        "%s in column %s %s"
            .formatted(TextFile.quote(cell.text()), TextFile.quote(heading.text()), cause));
  }
}
