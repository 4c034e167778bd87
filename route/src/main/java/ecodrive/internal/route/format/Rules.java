package ecodrive.internal.route.format;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Words;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads the speed limits, the stops and the stated bends of a table. */
final class Rules {
  static final Quantity LIMIT =
      Quantity.speed("speed limit", "(posted)?(speed|v)?limit|maxspeed|speedmax|vmax|tempolimit");
  static final Quantity TARGET =
      Quantity.speed("target speed", "(target|schedule|trace)(speed|velocity)|vtarget");
  static final Quantity STOP =
      Quantity.of(
          "stop",
          "(stop|dwell)(time|duration)?|tstop",
          86_400,
          Unit.SECOND,
          Unit.MINUTE,
          Unit.HOUR);
  static final Quantity CURVATURE =
      Quantity.of(
          "curvature",
          "(road)?curvature|kappa|kr.{1,2}mmung",
          1,
          Unit.PER_METRE,
          Unit.PER_KILOMETRE);

  /** How long, in s, the vehicle stands where VECTO's speed is zero and no time is given. */
  private static final double BRIEF_STOP = 1;

  private final Table table;
  private final Conventions conventions;
  private final Survey survey;

  Rules(Table table, Conventions conventions, Survey survey) {
    this.table = table;
    this.conventions = conventions;
    this.survey = survey;
  }

  void read() {
    if (table.has(STOP)) {
      survey.stops = new double[table.rows()];
      readStops(conventions.seconds(STOP));
    }
    if (table.has(CURVATURE)) {
      readBends(table.column(CURVATURE));
    }
    boolean speedAlongRoad = table.has(Quantity.SPEED) && !table.has(Quantity.TIME);
    if (table.has(LIMIT)) {
      readLimits(table.column(LIMIT));
    } else if (table.has(TARGET) && !isSchedule()) {
      readLimits(table.column(TARGET));
    } else if (speedAlongRoad && conventions.isVecto()) {
      readLimits(conventions.speed());
    } else if (speedAlongRoad) {
      survey.notes.add(
          "the speed is not taken as a limit; name the column speed_limit if it is one");
    }
  }

  /** A target in time that comes to rest, or that is the only speed, describes a drive. */
  private boolean isSchedule() {
    return table.has(Quantity.TIME)
        && (!(table.has(Quantity.SPEED) || table.has(Quantity.DISTANCE))
            || table.peek(TARGET).filter(Rules::hasZero).isPresent());
  }

  private static boolean hasZero(Column column) {
    return IntStream.range(1, column.rows() - 1).anyMatch(row -> column.raw(row) == 0);
  }

  private void readBends(Column curvature) {
    double[] curvatures = new double[survey.size()];
    for (int row = 0; row < table.rows(); row++) {
      curvatures[row] = Double.isNaN(curvature.raw(row)) ? 0 : Math.abs(curvature.value(row));
      if (curvatures[row] > CURVATURE.largest()) {
        throw curvature.problem(row, "is a radius of less than 1 m; write one over the radius");
      }
    }
    survey.bends = new Bends(survey.distances, curvatures);
  }

  private void readStops(Column stop) {
    for (int row = 0; row < table.rows(); row++) {
      double seconds = Double.isNaN(stop.raw(row)) ? 0 : stop.value(row);
      if (seconds < 0 || seconds > STOP.largest()) {
        throw stop.problem(row, "is not a time to stand, between 0 and 24 h");
      }
      survey.stops[row] = seconds;
    }
  }

  private void readLimits(Column limit) {
    survey.stops = Arrays.copyOf(survey.stops, table.rows());
    survey.limits = new double[table.rows()];
    Arrays.fill(survey.limits, Double.POSITIVE_INFINITY);
    int empty = 0;
    for (int row = 0; row < table.rows(); row++) {
      if (limit.value(row) < 0) {
        throw limit.problem(row, "is negative; write a positive limit, or \"none\"");
      }
      if (!Double.isNaN(limit.raw(row))) {
        survey.limits[row] = limit.value(row);
      } else if (row > 0 && survey.limits[row - 1] < Double.POSITIVE_INFINITY) {
        survey.limits[row] = survey.limits[row - 1];
        empty++;
      }
    }
    if (empty > 0) {
      survey.notes.add(
          "kept the last limit in %s with none given; write \"none\" to end a limit"
              .formatted(Words.count(empty, "row")));
    }
    checkZeros(limit);
    replaceZeros();
  }

  /** A speed of zero belongs to the start, to the end or to a stop. */
  private void checkZeros(Column limit) {
    int brief = 0;
    for (int row = 1; row + 1 < table.rows(); row++) {
      if (survey.limits[row] == 0 && survey.limits[row - 1] > 0 && survey.stops[row] == 0) {
        if (!conventions.isVecto()) {
          throw limit.problem(
              row, "closes the road; give a time in stop_s, or \"none\" for no limit");
        }
        if (survey.limits[row + 1] > 0 || survey.stops[row + 1] == 0) {
          survey.stops[row] = BRIEF_STOP;
          brief++;
        }
      }
    }
    if (brief > 0) {
      survey.notes.add("made " + Words.count(brief, "stop") + " of 1 s for a speed of zero");
    }
    if (limit.largestRaw() == 0 && survey.limits[1 % table.rows()] == 0) {
      throw limit.problem(0, "is zero on every row; write \"none\" for no limit");
    }
  }

  /** From a stop the vehicle drives on under the next limit. The end keeps the last one. */
  private void replaceZeros() {
    double[] limits = survey.limits;
    for (int row = limits.length - 2; row >= 0; row--) {
      limits[row] = limits[row] == 0 ? limits[row + 1] : limits[row];
    }
    for (int row = 1; row < limits.length; row++) {
      limits[row] = limits[row] == 0 ? limits[row - 1] : limits[row];
    }
  }
}
