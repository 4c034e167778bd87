package ecodrive.internal.identification;

import static ecodrive.internal.table.Quantity.DISTANCE;
import static ecodrive.internal.table.Quantity.ELEVATION;
import static ecodrive.internal.table.Quantity.GRADE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.table.Quantity.TIME;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A log of speed and fuel in SI units and grams, with whatever it says about the force. */
public final class FuelLog {
  /** Where the traction force comes from, the best first. */
  enum Force {
    COMMANDED,
    AT_WHEELS,
    FROM_MOTION
  }

  /**
   * One row. What the log does not have is zero.
   *
   * @param sine of the road angle
   * @param fuelRate in g/s
   * @param fuelUsed in g since any start
   */
  record Row(
      double time,
      double position,
      double speed,
      double force,
      double sine,
      double fuelRate,
      double fuelUsed) {
    private boolean isComplete() {
      return Double.isFinite(time + position + speed + force + sine + fuelRate + fuelUsed);
    }
  }

  private static final String RATE_NAMES = ".*fuel.*(flow|rate).*|fuel(cons|consumption)?|fc";
  private static final String TOTAL_NAMES =
      "(cum|cumulative|total)?fuel(used|consumed|mass|total|cum|cumulative)?";
  private static final Quantity MASS_RATE =
      Quantity.of(
          "fuel rate",
          RATE_NAMES,
          500,
          Unit.GRAM_PER_SECOND,
          Unit.KILOGRAM_PER_HOUR,
          Unit.GRAM_PER_HOUR,
          Unit.KILOGRAM_PER_SECOND,
          Unit.MILLIGRAM_PER_SECOND);
  private static final Quantity VOLUME_RATE =
      Quantity.of(
          "fuel flow",
          RATE_NAMES,
          0.5,
          Unit.MILLILITRE_PER_SECOND,
          Unit.LITRE_PER_HOUR,
          Unit.LITRE_PER_SECOND,
          Unit.MILLILITRE_PER_MINUTE,
          Unit.US_GALLON_PER_HOUR);
  private static final Quantity MASS_USED =
      Quantity.of("fuel used", TOTAL_NAMES, 1e7, Unit.GRAM, Unit.KILOGRAM, Unit.MILLIGRAM);
  private static final Quantity VOLUME_USED =
      Quantity.of("volume used", TOTAL_NAMES, 1e4, Unit.LITRE, Unit.MILLILITRE, Unit.US_GALLON);
  private static final Quantity TRACTION = force("traction force", "traction(force)?|ft");
  private static final Quantity WHEEL_FORCE =
      force("wheel force", "f|(wheel|(dyno)?tractive|driv(e|ing))?force|tractiveeffort");
  private static final List<Quantity> QUANTITIES =
      List.of(
          TIME,
          SPEED,
          DISTANCE,
          GRADE,
          ELEVATION,
          MASS_USED,
          VOLUME_USED,
          MASS_RATE,
          VOLUME_RATE,
          TRACTION,
          WHEEL_FORCE);

  private final TextFile file;
  private final Table table;
  private final Conventions conventions;
  private final double density;
  private final List<String> notes = new ArrayList<>();
  private final List<Row> rows;

  /** Reads a log whose volumes are of a fuel of this density, in g/L. */
  public FuelLog(TextFile file, double density) {
    this.file = file;
    this.density = density;
    table = Table.read(file, QUANTITIES, "time_s,speed_mps,fuel_rate_gps");
    conventions = new Conventions(table, notes::add);
    if (!hasRate() && !hasTotal()) {
      throw table.lacks("fuel", "\"fuel rate [g/s]\", \"fuel rate [L/h]\" or \"fuel [g]\"");
    }
    rows = readRows();
  }

  public TextFile file() {
    return file;
  }

  List<Row> rows() {
    return rows;
  }

  /** False for a map of steady operating points, whose rows each count as one second. */
  boolean hasTime() {
    return table.has(TIME) || force() == Force.FROM_MOTION || !hasRate();
  }

  boolean hasRate() {
    return isGiven(MASS_RATE) || isGiven(VOLUME_RATE);
  }

  boolean hasTotal() {
    return isGiven(MASS_USED) || isGiven(VOLUME_USED);
  }

  Force force() {
    if (table.has(TRACTION)) {
      return Force.COMMANDED;
    }
    return table.has(WHEEL_FORCE) ? Force.AT_WHEELS : Force.FROM_MOTION;
  }

  List<String> columns() {
    return table.usedColumns();
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(table.notes());
    return all;
  }

  private List<Row> readRows() {
    IntToDoubleFunction time = hasTime() ? times() : row -> row;
    IntToDoubleFunction speed = checked(conventions.speed(), SPEED, 1);
    IntToDoubleFunction rate = fuel(MASS_RATE, VOLUME_RATE);
    IntToDoubleFunction used = fuel(MASS_USED, VOLUME_USED);
    Quantity forceColumn = force() == Force.COMMANDED ? TRACTION : WHEEL_FORCE;
    IntToDoubleFunction force =
        table.has(forceColumn) ? checked(table.column(forceColumn), forceColumn, 1) : row -> 0;
    boolean positions = hasTotal() && table.hasWithUnit(DISTANCE);
    IntToDoubleFunction position = positions ? conventions.distance()::value : row -> 0;
    IntToDoubleFunction sine =
        force() == Force.FROM_MOTION
            ? Slopes.of(table, conventions, time, speed, notes::add)
            : row -> 0;
    List<Row> complete =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    new Row(
                        time.applyAsDouble(row),
                        position.applyAsDouble(row),
                        Math.max(0, speed.applyAsDouble(row)),
                        force.applyAsDouble(row),
                        sine.applyAsDouble(row),
                        rate.applyAsDouble(row),
                        used.applyAsDouble(row)))
            .filter(Row::isComplete)
            .toList();
    if (complete.size() < table.rows()) {
      notes.add("left out " + Words.count(table.rows() - complete.size(), "incomplete row"));
    }
    return complete;
  }

  private IntToDoubleFunction times() {
    Column time = conventions.seconds(TIME);
    double latest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < table.rows(); row++) {
      if (time.value(row) < latest) {
        throw time.problem(row, "is earlier than the row before; give one log, in order of time");
      }
      latest = Double.isFinite(time.value(row)) ? time.value(row) : latest;
    }
    return time::value;
  }

  /** A column of fuel without a known unit counts, and is refused, only if there is no other. */
  private boolean isGiven(Quantity fuel) {
    boolean anyUnit =
        Stream.of(MASS_RATE, VOLUME_RATE, MASS_USED, VOLUME_USED).anyMatch(table::hasWithUnit);
    return anyUnit ? table.hasWithUnit(fuel) : table.has(fuel);
  }

  private IntToDoubleFunction fuel(Quantity mass, Quantity volume) {
    if (isGiven(mass)) {
      return checked(table.column(mass), mass, 1);
    }
    if (!isGiven(volume)) {
      return row -> 0;
    }
    notes.add("the fuel weighs " + Decimals.rounded(density, 1) + " g/L (--fuel-density)");
    return checked(table.column(volume), volume, density);
  }

  private static IntToDoubleFunction checked(Column column, Quantity quantity, double factor) {
    if (column.largestRaw() * column.unit().factor() > quantity.largest()) {
      throw column.problem(
          column.rowOfLargest(),
          "is no %s of a road vehicle in %s; check the unit, or empty the cell"
              .formatted(quantity.label(), column.unit().symbol()));
    }
    return row -> column.value(row) * factor;
  }

  private static Quantity force(String label, String names) {
    return Quantity.of(label, names, 1e6, Unit.NEWTON, Unit.KILONEWTON, Unit.POUND_FORCE);
  }
}
