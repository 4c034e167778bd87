package ecodrive.internal.route.format;

import static ecodrive.internal.table.Quantity.DISTANCE;
import static ecodrive.internal.table.Quantity.ELEVATION;
import static ecodrive.internal.table.Quantity.GRADE;
import static ecodrive.internal.table.Quantity.LATITUDE;
import static ecodrive.internal.table.Quantity.LONGITUDE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.table.Quantity.TIME;

import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.route.format.Odometry.Source;
import ecodrive.internal.route.format.Odometry.Way;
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

/**
 * Reads a road from a table. The way along it comes from distance, from latitude and longitude, or
 * from time and speed; the heights come from elevation or from grade. The clean format, VECTO's
 * cycles, FASTSim's and a phone's logs are all cases of that.
 */
public final class TableFormat {
  /** The comment that keeps a table's elevation from being cleaned. */
  public static final String KEEP_ELEVATION = "# keep elevation";

  private static final Pattern KEEP_LINE = Pattern.compile("(?im)^" + KEEP_ELEVATION + "\\W*$");
  private static final List<Quantity> QUANTITIES =
      List.of(
          DISTANCE,
          ELEVATION,
          GRADE,
          TIME,
          SPEED,
          LATITUDE,
          LONGITUDE,
          Odometry.STEP,
          Rules.LIMIT,
          Rules.TARGET,
          Rules.STOP,
          Rules.CURVATURE);

  /** All that a table says, so that the table itself can be let go before the route is built. */
  private record Content(Survey survey, String format, List<String> columns, List<String> unused) {}

  private final List<String> notes = new ArrayList<>();
  private final Table table;
  private final Conventions conventions;
  private final Odometry odometry;
  private final Way way;
  private final Survey survey;

  private TableFormat(TextFile file) {
    table = Table.read(file, QUANTITIES, "distance_m,elevation_m");
    conventions = new Conventions(table, notes::add);
    odometry = new Odometry(table, conventions, notes);
    requireColumns();
    way = odometry.measure();
    survey = new Survey(file, table.lines(), way.distances(), notes);
  }

  public static RouteReading read(TextFile file) {
    Content content = new TableFormat(file).content();
    Route route = RouteBuilder.build(content.survey());
    List<String> notes = content.survey().notes;
    notes.addAll(content.unused());
    return new RouteReading(route, content.format(), content.columns(), notes);
  }

  /** A name that was not understood changes how the others are read, so it is refused first. */
  private void requireColumns() {
    odometry.requireColumns();
    boolean mayBeFlat = odometry.isLogged() || conventions.isVecto();
    if (!table.has(ELEVATION) && !table.has(GRADE) && !mayBeFlat) {
      throw table.lacks(
          "elevation or grade", List.of(ELEVATION, GRADE), "elevation_m or grade_percent");
    }
  }

  private Content content() {
    survey.onMap = way.source() == Source.POSITIONS;
    odometry.track().ifPresent(this::takePositions);
    readHeights();
    new Rules(table, conventions, survey).read();
    return new Content(survey, format(), table.usedColumns(), table.notes());
  }

  private void takePositions(Track track) {
    table.column(LATITUDE);
    table.column(LONGITUDE);
    survey.bends = track.bends(survey.distances);
    survey.kind =
        way.source() == Source.DISTANCES ? Survey.Heights.STATED : Survey.Heights.RECORDED;
  }

  private String format() {
    return switch (way.source()) {
      case DISTANCES -> conventions.isVecto() ? "VECTO distance-based cycle" : "table of distances";
      case POSITIONS -> "table of positions";
      case SPEED -> conventions.isVecto() ? "VECTO time-based cycle" : "time-based cycle";
    };
  }

  private void readHeights() {
    if (table.has(ELEVATION)) {
      Column elevation = conventions.elevation(isMetric());
      Arrays.setAll(survey.heights, elevation::raw);
      if (KEEP_LINE.matcher(survey.file.text()).find()) {
        survey.kind = Survey.Heights.EXACT;
      } else {
        UnknownHeights.blank(survey.heights);
      }
      double factor = elevation.unit().factor();
      Arrays.setAll(survey.heights, row -> survey.heights[row] * factor);
      if (survey.kind == Survey.Heights.RECORDED && odometry.isLogged() && varies(survey.heights)) {
        notes.add(
            "a phone's altitude can drift like hills; ecodrive replay checks it against the fuel");
      }
      table.peek(GRADE).filter(Column::hasUnit).ifPresent(grade -> Grades.check(grade, survey));
    } else if (table.has(GRADE)) {
      Grades.sum(conventions.grade(), survey);
    } else {
      survey.kind = Survey.Heights.EXACT;
      notes.add("no grade or elevation: the road is flat");
    }
  }

  private static boolean varies(double[] heights) {
    return Arrays.stream(heights).filter(Double::isFinite).distinct().limit(2).count() > 1;
  }

  /** Whether heights without a unit can be taken as metres, as a receiver's always can. */
  private boolean isMetric() {
    if (way.source() != Source.DISTANCES) {
      return odometry.track().isPresent()
          || way.source() == Source.POSITIONS
          || odometry.speed().unit() != Unit.MILE_PER_HOUR;
    }
    Unit unit = table.column(table.has(DISTANCE) ? DISTANCE : Odometry.STEP).unit();
    return unit == Unit.METRE || unit == Unit.KILOMETRE;
  }
}
