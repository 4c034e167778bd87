package ecodrive.internal.route.format;

import static ecodrive.internal.table.Quantity.DISTANCE;
import static ecodrive.internal.table.Quantity.ELEVATION;
import static ecodrive.internal.table.Quantity.GRADE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.table.Quantity.TIME;
import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.TextFile;
import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a road from a table. The way along it comes from distance, from latitude and longitude, or
 * from time and speed; the heights come from elevation or from grade. The clean format, VECTO's
 * cycles and FASTSim's are all cases of that.
 */
public final class TableFormat {
  /** The comment that keeps a table's elevation from being cleaned. */
  public static final String KEEP_ELEVATION = "# keep elevation";

  private static final Pattern KEEP_LINE = Pattern.compile("(?im)^" + KEEP_ELEVATION + "\\W*$");
  private static final Quantity LATITUDE =
      Quantity.of("latitude", "(gps|position)?(lat|latitude)|breite", 90, Unit.DEGREE);
  private static final Quantity LONGITUDE =
      Quantity.of(
          "longitude", "(gps|position)?(lon|lng|long|longitude)|l.{1,2}nge", 360, Unit.DEGREE);
  private static final List<Quantity> QUANTITIES =
      List.of(
          DISTANCE,
          ELEVATION,
          GRADE,
          TIME,
          SPEED,
          LATITUDE,
          LONGITUDE,
          Rules.LIMIT,
          Rules.STOP,
          Rules.CURVATURE);

  private final List<String> notes = new ArrayList<>();
  private final Table table;
  private final Conventions conventions;
  private final Survey survey;
  private boolean metric = true;

  private TableFormat(TextFile file) {
    table = Table.read(file, QUANTITIES, "distance_m,elevation_m");
    conventions = new Conventions(table, notes::add);
    survey = new Survey(file, IntStream.range(0, table.rows()).map(table::line).toArray(), notes);
  }

  public static RouteReading read(TextFile file) {
    return new TableFormat(file).reading();
  }

  private RouteReading reading() {
    boolean hasPositions = table.has(LATITUDE) && table.has(LONGITUDE);
    boolean isCycle = table.has(TIME) && table.has(SPEED);
    String format;
    if (table.hasWithUnit(DISTANCE) || (table.has(DISTANCE) && !hasPositions && !isCycle)) {
      format = conventions.isVecto() ? "VECTO distance-based cycle" : "table of distances";
      readDistances();
      readHeights(conventions.isVecto());
    } else if (hasPositions) {
      format = "table of positions";
      readPositions();
      readHeights(false);
    } else if (isCycle) {
      format = conventions.isVecto() ? "VECTO time-based cycle" : "time-based cycle";
      readCycle();
      readHeights(true);
    } else {
      throw table.lacks("distance, latitude and longitude, or time and speed", "distance_m");
    }
    new Rules(table, conventions, survey).read();
    Route route = RouteBuilder.build(survey);
    notes.addAll(table.notes());
    return new RouteReading(route, format, table.usedColumns(), notes);
  }

  private void readDistances() {
    Column distance = conventions.distance();
    metric = distance.unit() == Unit.METRE || distance.unit() == Unit.KILOMETRE;
    double start = distance.required(0);
    for (int row = 1; row < table.rows(); row++) {
      if (distance.required(row) < distance.value(row - 1)) {
        throw distance.problem(row, goesBack(distance, row));
      }
      survey.setDistance(row, distance.value(row) - start);
    }
    if (start != 0) {
      notes.add("distances count from the first row, which is at " + rounded(start, 3) + " m");
    }
  }

  private void readPositions() {
    Column latitude = degrees(LATITUDE);
    Column longitude = degrees(LONGITUDE);
    survey.kind = Survey.Heights.RECORDED;
    Track.measure(
        IntStream.range(0, table.rows())
            .mapToObj(row -> new Position(latitude.raw(row), longitude.raw(row)))
            .toList(),
        survey);
  }

  private Column degrees(Quantity quantity) {
    Column column = table.column(quantity).orIn(Unit.DEGREE);
    if (column.largestRaw() > quantity.largest()) {
      throw column.problem(column.rowOfLargest(), "is no " + quantity.label() + " in degrees");
    }
    return column;
  }

  private void readCycle() {
    Column time = conventions.seconds(TIME);
    Column speed = conventions.speed();
    metric = speed.unit() != Unit.MILE_PER_HOUR;
    for (int row = 0; row < table.rows(); row++) {
      // A dynamometer at rest reads a little below zero.
      if (speed.required(row) < -0.5 || speed.value(row) > SPEED.largest()) {
        throw speed.problem(row, "is not the speed of a vehicle that drives forwards");
      }
      double duration = time.required(row) - time.value(Math.max(0, row - 1));
      if (duration < 0) {
        throw time.problem(row, goesBack(time, row));
      }
      if (row > 0) {
        double mean = Math.max(0, speed.value(row - 1) + speed.value(row)) / 2;
        survey.setDistance(row, survey.distances[row - 1] + mean * duration);
      }
    }
    notes.add("the cycle's speeds give the distance only; they set no limits and no stops");
  }

  private static String goesBack(Column column, int row) {
    return "is less than the %s before it; the rows must be in driving order"
        .formatted(rounded(column.raw(row - 1), 9));
  }

  private void readHeights(boolean mayBeFlat) {
    if (table.has(ELEVATION)) {
      Column elevation = conventions.elevation(metric);
      Arrays.setAll(survey.heights, elevation::raw);
      if (KEEP_LINE.matcher(survey.file.text()).find()) {
        survey.kind = Survey.Heights.EXACT;
      } else {
        UnknownHeights.blank(survey.heights);
      }
      double factor = elevation.unit().factor();
      Arrays.setAll(survey.heights, row -> survey.heights[row] * factor);
    } else if (table.has(GRADE)) {
      Grades.sum(conventions.grade(), survey);
    } else if (mayBeFlat) {
      survey.kind = Survey.Heights.EXACT;
      notes.add("no grade or elevation: the road is flat");
    } else {
      throw table.lacks("elevation or grade", "elevation_m or grade_percent");
    }
  }
}
