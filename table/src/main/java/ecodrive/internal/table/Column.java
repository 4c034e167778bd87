package ecodrive.internal.table;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of one quantity in a table. An empty cell is NaN. */
public final class Column {
  private final Table table;
  private final Heading heading;
  private final double[] values;
  private @Nullable Unit unit;

  Column(Table table, Heading heading, Optional<Unit> unit, double[] values) {
    this.table = table;
    this.heading = heading;
    this.unit = unit.orElse(null);
    this.values = values;
  }

  /** The name in the header. */
  public String name() {
    return heading.text();
  }

  public int rows() {
    return values.length;
  }

  /** The line of the file that a row is on. */
  public int line(int row) {
    return table.line(row);
  }

  public boolean hasUnit() {
    return unit != null;
  }

  /** Takes a unit that the file's format implies, unless the file states one. */
  public Column orIn(Unit implied) {
    unit = unit == null ? implied : unit;
    return this;
  }

  /** The unit, or an error that asks for it. */
  public Unit unit() {
    if (unit == null) {
      int row = rowOfLargest();
      String units =
          heading.quantity().units().stream()
              .limit(3)
              .map(Unit::symbol)
              .collect(Collectors.joining(" or "));
      String example = name() + " [" + heading.quantity().units().get(0).symbol() + "]";
      throw problem(
          row,
          "is ambiguous: is it in %s? Put the unit in the header, as in %s"
              .formatted(units, TextFile.quote(example)));
    }
    return unit;
  }

  /** The number as the file has it. */
  public double raw(int row) {
    return values[row];
  }

  /** The value in the base unit. */
  public double value(int row) {
    return values[row] * unit().factor();
  }

  /** The value in the base unit, or an error if the cell has none. */
  public double required(int row) {
    if (!Double.isFinite(value(row))) {
      throw table.problem(row, "column " + TextFile.quote(name()) + " needs a number here");
    }
    return value(row);
  }

  /** The largest size of any number as the file has it. */
  public double largestRaw() {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  /** The row of the number that is furthest from zero. */
  public int rowOfLargest() {
    double largest = largestRaw();
    for (int row = 0; row < values.length; row++) {
      if (Math.abs(values[row]) == largest) {
        return row;
      }
    }
    return 0;
  }

  /** The error for a cell: its line, its value and its column, followed by the cause. */
  public IllegalArgumentException problem(int row, String cause) {
    String value = Decimals.rounded(values[row], 9);
    return table.problem(row, value + " in column " + TextFile.quote(name()) + " " + cause);
  }

  String description() {
    String in =
        unit == null ? "" : unit == Unit.FRACTION ? " as a fraction" : " in " + unit.symbol();
    return TextFile.oneLine(name()) + ": " + heading.quantity().label() + in;
  }

  /** Whether another column says the same, but for rounding and a little lag. */
  boolean agreesWith(Column other) {
    double factor = unit == null ? 1 : unit.factor();
    double otherFactor = other.unit == null ? 1 : other.unit.factor();
    double difference =
        IntStream.range(0, values.length)
            .mapToDouble(row -> Math.abs(values[row] * factor - other.values[row] * otherFactor))
            .filter(size -> !Double.isNaN(size))
            .average()
            .orElse(0);
    return difference <= 0.01 * largestRaw() * factor;
  }
}
