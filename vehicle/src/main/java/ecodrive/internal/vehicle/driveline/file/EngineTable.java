package ecodrive.internal.vehicle.driveline.file;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A table of engine speeds and torques, in which every cell is needed. */
final class EngineTable {
  static final int MAX_ROWS = 100_000;

  static final Quantity ENGINE_SPEED =
      engineSpeed("engine speed", "n|(engine|eng|motor)?(speed|spd|rpm|drehzahl)|ne|neng|omega");

  /** VECTO's files are always in these units, and need not say so. */
  private static final List<Unit> VECTO_UNITS =
      List.of(Unit.REVOLUTION_PER_MINUTE, Unit.NEWTON_METRE, Unit.GRAM_PER_HOUR);

  private final Table table;
  private final boolean vecto;

  /**
   * Finds the table whose columns name some of these quantities.
   *
   * @param example a header to suggest if there is none
   */
  EngineTable(TextFile file, List<Quantity> quantities, String example) {
    vecto = file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(vmap|vfld|vgbs)");
    // Early versions of VECTO start each line of the header with a "c".
    String text = file.text().replaceAll("(?m)^c ", "");
    List<Quantity> known = new ArrayList<>(quantities);
    known.add(Quantity.TORQUE);
    table = Table.read(new TextFile(file.name(), text), known, example);
    if (table.rows() > MAX_ROWS) {
      throw file.problem("has more rows than the limit of " + MAX_ROWS);
    }
  }

  /** Its bound holds in rpm too, or a column that is only named "rpm" would read 6,000 as 6. */
  static Quantity engineSpeed(String label, String names) {
    return Quantity.of(label, names, 30_000, Unit.REVOLUTION_PER_MINUTE, Unit.RADIAN_PER_SECOND);
  }

  int rows() {
    return table.rows();
  }

  int line(int row) {
    return table.line(row);
  }

  boolean has(Quantity quantity) {
    return table.has(quantity);
  }

  /** In SI units. */
  double value(Quantity quantity, int row) {
    Column column = column(quantity);
    double value = column.required(row);
    if (Math.abs(value) > quantity.largest()) {
      throw column.problem(row, "is too large for the " + quantity.label() + "; check its unit");
    }
    if (value < 0 && quantity.units().contains(Unit.REVOLUTION_PER_MINUTE)) {
      throw column.problem(row, "cannot be negative");
    }
    return value;
  }

  /** One quantity over another, from rows in any order. */
  Curve curve(Quantity over, Quantity of) {
    Map<Double, Integer> rows = new TreeMap<>();
    for (int row = 0; row < rows(); row++) {
      Integer earlier = rows.putIfAbsent(value(over, row) + 0.0, row);
      if (earlier != null && value(of, earlier) != value(of, row)) {
        throw table.problem(
            row,
            "line " + line(earlier) + " gives this " + over.label() + " another " + of.label());
      }
    }
    if (rows.size() < 2) {
      throw table.problem(0, "a curve needs a second row, with another " + over.label());
    }
    return new Curve(
        rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        rows.values().stream().mapToDouble(row -> value(of, row)).toArray());
  }

  /** The error for a cell: its line, its value and its column, followed by the cause. */
  IllegalArgumentException problem(Quantity quantity, int row, String cause) {
    return column(quantity).problem(row, cause);
  }

  private Column column(Quantity quantity) {
    Column column = table.column(quantity);
    if (!column.hasUnit() && (vecto || column.name().toLowerCase(Locale.ROOT).contains("rpm"))) {
      VECTO_UNITS.stream().filter(quantity.units()::contains).forEach(column::orIn);
    }
    return column;
  }
}
