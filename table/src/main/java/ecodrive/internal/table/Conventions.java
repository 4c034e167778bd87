package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The units that a table's format implies where its header states none. */
public final class Conventions {
  /** Above this, a FASTSim grade is more likely a percentage than a fraction. */
  private static final double STEEPEST_FRACTION = 0.35;

  private final Table table;
  private final Consumer<String> notes;
  private final boolean vecto;

  /** The conventions of a table, which tell {@code notes} of each guess. */
  public Conventions(Table table, Consumer<String> notes) {
    this.table = table;
    this.notes = notes;
    Set<String> names =
        table.names().stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("\\s|\\[[^\\[]*", ""))
            .collect(Collectors.toSet());
    vecto =
        (names.contains("<v>") && (names.contains("<s>") || names.contains("<t>")))
            || names.containsAll(List.of("s", "v", "grad", "stop"));
  }

  /** Whether the header is VECTO's, whose units are m, s, km/h and %. */
  public boolean isVecto() {
    return vecto;
  }

  public Column distance() {
    return orInVecto(table.column(Quantity.DISTANCE), Unit.METRE);
  }

  public Column speed() {
    return orInVecto(table.column(Quantity.SPEED), Unit.KILOMETRE_PER_HOUR);
  }

  /** The time of each row. */
  public Timeline timeline() {
    return Timeline.of(orInVecto(table.column(Quantity.TIME), Unit.SECOND), notes);
  }

  /** A column of durations, in seconds unless it says otherwise. */
  public Column seconds(Quantity quantity) {
    Column column = orInVecto(table.column(quantity), Unit.SECOND);
    return assume(column, Unit.SECOND, "seconds");
  }

  /** The elevation, in metres unless it says otherwise or stands beside miles or feet. */
  public Column elevation(boolean metric) {
    Column column = orInVecto(table.column(Quantity.ELEVATION), Unit.METRE);
    return metric ? assume(column, Unit.METRE, "metres") : column;
  }

  /** The grade. Without a unit, it is a fraction only in a cycle that has FASTSim's units. */
  public Column grade() {
    Column column = orInVecto(table.column(Quantity.GRADE), Unit.PERCENT);
    if (column.largestRaw() == 0) {
      return column.orIn(Unit.FRACTION);
    }
    boolean fastsim =
        !column.hasUnit()
            && column.largestRaw() <= STEEPEST_FRACTION
            && table.has(Quantity.TIME)
            && table.has(Quantity.SPEED)
            && speed().unit() == Unit.METRE_PER_SECOND;
    return fastsim
        ? assume(column, Unit.FRACTION, "a fraction (0.02 is 2 %), as in FASTSim")
        : column;
  }

  private Column orInVecto(Column column, Unit unit) {
    return vecto ? column.orIn(unit) : column;
  }

  private Column assume(Column column, Unit unit, String words) {
    if (!column.hasUnit()) {
      notes.accept("column " + TextFile.quote(column.name()) + " has no unit: read as " + words);
    }
    return column.orIn(unit);
  }
}
