package ecodrive.internal.route.format;

import static ecodrive.internal.table.Quantity.DISTANCE;
import static ecodrive.internal.table.Quantity.ELEVATION;
import static ecodrive.internal.table.Quantity.GRADE;
import static ecodrive.internal.table.Quantity.LATITUDE;
import static ecodrive.internal.table.Quantity.LONGITUDE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.table.Quantity.TIME;
import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Timeline;
import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures the way along a table's rows. Distances, positions and speed can each give it, in that
 * order of preference. Where a table has several, they check each other.
 */
final class Odometry {
  static final Quantity STEP =
      Quantity.length(
          "step",
          "(link|segment|section|step|leg)(length|len|dist|distance)|length|ds"
              + "|(delta|incremental)(s|dist|distance)"
              + "|(dist|distance)(step|delta|increment|interval)");

  /** Positions cut the bends, so the distance that is stated may be this many times as long. */
  private static final double MOST_WINDING = 1.5;

  /** An odometer that counts in steps of this many m or more cannot place the rows of a log. */
  private static final double COARSE = 90;

  /** More lengths than this do not rise from row to row by chance. */
  private static final int MOST_RISING_LINKS = 4;

  enum Source {
    DISTANCES,
    POSITIONS,
    SPEED
  }

  /** A distance in m for each row, and one more after a last link. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too long to box.
  record Way(Source source, double[] distances) {
    double length() {
      return distances[distances.length - 1];
    }
  }

  private final Table table;
  private final Conventions conventions;
  private final List<String> notes;
  private final Quantity speedQuantity;
  private final Optional<Track> track;

  Odometry(Table table, Conventions conventions, List<String> notes) {
    this.table = table;
    this.conventions = conventions;
    this.notes = notes;
    // A schedule's target is the speed that is driven.
    speedQuantity = table.has(SPEED) ? SPEED : Rules.TARGET;
    track = Recording.trackIfAny(table);
  }

  Optional<Track> track() {
    return track;
  }

  boolean isLogged() {
    return table.has(TIME) && table.has(speedQuantity);
  }

  Column speed() {
    return speedQuantity.equals(SPEED) ? conventions.speed() : table.column(speedQuantity);
  }

  private boolean hasPositions() {
    return table.has(LATITUDE) && table.has(LONGITUDE);
  }

  /** Refuses a table with no column that could give the way. */
  void requireColumns() {
    if (!table.has(DISTANCE) && !table.has(STEP) && !hasPositions() && !isLogged()) {
      throw table.lacks(
          "distance, latitude and longitude, or time and speed",
          List.of(DISTANCE, STEP, LATITUDE, LONGITUDE, TIME, SPEED),
          "distance_m");
    }
  }

  Way measure() {
    boolean hasPositions = hasPositions();
    if (table.hasWithUnit(DISTANCE) || (table.has(DISTANCE) && !hasPositions && !isLogged())) {
      Optional<Way> stated = byDistances();
      if (stated.isPresent()) {
        return stated.get();
      }
    }
    if (track.isPresent() || (hasPositions && !isLogged())) {
      return byPositions();
    }
    if (isLogged()) {
      return bySpeed();
    }
    return byLengths(table.column(STEP));
  }

  /** Nothing if the other columns show that the distances are not what they seem. */
  private Optional<Way> byDistances() {
    Optional<Way> bySpeed = speedAsWitness();
    Optional<Way> witness =
        track.map(t -> new Way(Source.POSITIONS, t.distances())).or(() -> bySpeed);
    if (witness.isEmpty()) {
      Column column = conventions.distance();
      return Optional.of(isLinks(column) ? byLengths(column) : fromStart(column, notes));
    }
    Optional<Column> readable = table.peek(DISTANCE).filter(Column::hasUnit);
    if (readable.isEmpty()) {
      return Optional.empty();
    }
    Column column = readable.get();
    String name = "column " + TextFile.quote(column.name());
    double other = witness.get().length();
    if (StatedDistances.firstBack(column, true) >= 0 || isCoarse(column)) {
      boolean steps = agree(StatedDistances.sum(column), other);
      notes.add(
          name
              + (steps ? " is given step by step" : " goes back or counts too coarsely")
              + ", and is not used");
      return Optional.empty();
    }
    double length = fromStart(column, new ArrayList<>()).length();
    boolean credible =
        track.isEmpty()
            ? !agree(StatedDistances.sum(column), other) || agree(length, other)
            : (length > other * (1 - 2 * Recording.AGREEMENT) && length < other * MOST_WINDING)
                || bySpeed.filter(way -> agree(length, way.length())).isPresent();
    if (!agree(length, other)) {
      noteDisagreement(name + " gives", length, witness.get(), credible);
    }
    return credible ? Optional.of(fromStart(conventions.distance(), notes)) : Optional.empty();
  }

  private Way fromStart(Column column, List<String> told) {
    boolean logged = table.has(TIME) || track.isPresent();
    return new Way(Source.DISTANCES, StatedDistances.fromStart(column, logged, told));
  }

  private Way byLengths(Column column) {
    return new Way(
        Source.DISTANCES,
        table.has(ELEVATION)
            ? StatedDistances.ofSteps(column, notes)
            : StatedDistances.ofLinks(column, notes));
  }

  /** A table of grades whose distances never are 0, and do not rise as positions would. */
  private boolean isLinks(Column column) {
    int rows = column.rows();
    if (!table.has(GRADE)
        || table.has(ELEVATION)
        || conventions.isVecto()
        || rows < 2
        || !IntStream.range(0, rows).allMatch(row -> column.raw(row) > 0)) {
      return false;
    }
    long rises = IntStream.range(1, rows).filter(i -> column.raw(i) > column.raw(i - 1)).count();
    long falls = IntStream.range(1, rows).filter(i -> column.raw(i) < column.raw(i - 1)).count();
    if (rises == rows - 1) {
      // A speed for each row and no time is how emission models list links.
      return rows <= MOST_RISING_LINKS
          && table.has(SPEED)
          && 2 * column.raw(0) < column.raw(rows - 1);
    }
    return (rises + falls == 0 || falls >= rows / 5.0)
        && (falls < rows - 1 || rows <= MOST_RISING_LINKS);
  }

  private boolean isCoarse(Column column) {
    double[] values =
        IntStream.range(0, column.rows())
            .mapToDouble(column::value)
            .filter(Double::isFinite)
            .toArray();
    long changes =
        IntStream.range(1, values.length).filter(i -> values[i] != values[i - 1]).count();
    return 2 * changes < column.rows()
        && (changes == 0 || values[values.length - 1] - values[0] >= COARSE * changes);
  }

  /** A speed that mostly fits the positions is right where they jump, stall or scatter. */
  private Way byPositions() {
    Track measured =
        track.orElseGet(() -> Recording.track(table.column(LATITUDE), table.column(LONGITUDE)));
    table.column(LATITUDE);
    table.column(LONGITUDE);
    Way way = new Way(Source.POSITIONS, measured.distances());
    Optional<Way> bySpeed = speedAsWitness().filter(other -> !agree(way.length(), other.length()));
    if (bySpeed.isPresent()) {
      double ratio = Recording.ratio(way.distances(), bySpeed.get().distances());
      boolean speedFits = Math.abs(ratio - 1) < Recording.AGREEMENT;
      noteDisagreement("the positions give", way.length(), bySpeed.get(), !speedFits);
      if (speedFits) {
        return bySpeed();
      }
    }
    notes.addAll(measured.notes(table.lines()));
    return way;
  }

  private Way bySpeed() {
    Timeline times = conventions.timeline();
    Column speed = speed();
    Recording.check(table, speed, times, notes::add);
    double[] distances = Recording.distances(speed, times);
    times.notePauses(speed, notes::add);
    notes.add("the speeds give the distance only; they set no limits and no stops");
    return new Way(Source.SPEED, distances);
  }

  /** The way by time and speed, if both can be read beyond doubt. */
  private Optional<Way> speedAsWitness() {
    Optional<Column> time = table.peek(TIME);
    Optional<Column> speed = table.peek(SPEED).filter(Column::hasUnit);
    if (time.isEmpty() || speed.isEmpty()) {
      return Optional.empty();
    }
    try {
      Timeline times = Timeline.of(time.get(), note -> {});
      return Optional.of(new Way(Source.SPEED, Recording.distances(speed.get(), times)))
          .filter(way -> way.length() > 0);
    } catch (IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  private void noteDisagreement(String first, double length, Way second, boolean firstTaken) {
    notes.add(
        "%s %s km, but the %s %s km; took the %s"
            .formatted(
                first,
                rounded(length / 1000, 3),
                second.source() == Source.POSITIONS ? "positions give" : "time and speed give",
                rounded(second.length() / 1000, 3),
                firstTaken ? "former" : "latter"));
  }

  private static boolean agree(double length, double other) {
    return Math.abs(length - other) <= Recording.AGREEMENT * Math.max(length, other);
  }
}
