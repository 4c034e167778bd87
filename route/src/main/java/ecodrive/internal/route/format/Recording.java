package ecodrive.internal.route.format;

import static ecodrive.internal.table.Quantity.LATITUDE;
import static ecodrive.internal.table.Quantity.LONGITUDE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Timeline;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.TextFile;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Checks a logged speed against physics, and against the positions or distances beside it. */
public final class Recording {
  /** Two measures of one way agree if they differ by less than this share. */
  static final double AGREEMENT = 0.06;

  /** Speed and way are compared over stretches of this many m. */
  private static final double STRETCH = 200;

  /** A dynamometer at rest reads a little below zero, in m/s. */
  private static final double LOWEST_SPEED = -0.5;

  /** In m/s²; a road vehicle seldom passes it. */
  private static final double HARSH = 6;

  private static final double MOST_HARSH_SHARE = 0.02;

  private Recording() {}

  /** The track of a table that has positions. */
  static Track track(Column latitude, Column longitude) {
    requireDegrees(latitude.orIn(Unit.DEGREE), LATITUDE);
    requireDegrees(longitude.orIn(Unit.DEGREE), LONGITUDE);
    return new Track(
        new AbstractList<>() {
          @Override
          public Position get(int row) {
            return new Position(latitude.value(row), longitude.value(row));
          }

          @Override
          public int size() {
            return latitude.rows();
          }
        });
  }

  /** The track of a table, if it has positions that can be read and that move. */
  static Optional<Track> trackIfAny(Table table) {
    Optional<Column> latitude = table.peek(LATITUDE).filter(c -> isDegrees(c, LATITUDE));
    Optional<Column> longitude = table.peek(LONGITUDE).filter(c -> isDegrees(c, LONGITUDE));
    return latitude
        .flatMap(north -> longitude.map(east -> track(north, east)))
        .filter(track -> track.length() > 0);
  }

  /**
   * Gives a speed without a unit the one that the positions or distances show, and tells {@code
   * notes} where the speed disagrees with them or with physics.
   */
  public static void check(Table table, Column speed, Timeline times, Consumer<String> notes) {
    Optional<Track> track = trackIfAny(table);
    Optional<double[]> way =
        track
            .map(Track::distances)
            .or(
                () ->
                    table
                        .peek(Quantity.DISTANCE)
                        .filter(c -> c.hasUnit() && StatedDistances.firstBack(c, true) < 0)
                        .map(c -> StatedDistances.fromStart(c, true, new ArrayList<>())));
    String witness = track.isPresent() ? "positions" : "distances";
    double ratio = way.map(w -> ratio(w, times.distances(speed::raw))).orElse(Double.NaN);
    Optional<Unit> shown = unitOf(ratio);
    if (!speed.hasUnit() && shown.isPresent()) {
      speed.orIn(shown.get());
      notes.accept(
          "column %s has no unit: read as %s, which the %s show"
              .formatted(TextFile.quote(speed.name()), shown.get().symbol(), witness));
    }
    if (Math.abs(ratio / speed.unit().factor() - 1) > 2 * AGREEMENT) {
      notes.accept(
          "the %s move %s times as fast as column %s says; check its unit%s"
              .formatted(
                  witness,
                  rounded(ratio / speed.unit().factor(), 2),
                  TextFile.quote(speed.name()),
                  shown
                      .map(unit -> ", which seems to be " + unit.symbol())
                      .orElse(" and the time's")));
    }
    checkAcceleration(speed, times, notes);
  }

  /** The bends of a table's positions, if it has any, given each row's distance in m. */
  public static Bends bends(Table table, double[] distances) {
    Optional<Track> track = trackIfAny(table);
    if (track.isEmpty()) {
      return Bends.NONE;
    }
    table.column(LATITUDE);
    table.column(LONGITUDE);
    return track.get().bends(distances);
  }

  /** The distance in m at each row by a speed, which must be that of a vehicle. */
  public static double[] distances(Column speed, Timeline times) {
    for (int row = 0; row < speed.rows(); row++) {
      double value = speed.value(row);
      if (value < LOWEST_SPEED || (value > SPEED.largest() && Double.isFinite(value))) {
        throw speed.problem(row, "is not the speed of a vehicle that drives forwards");
      }
    }
    return times.distances(speed::value);
  }

  /** The median of how far one way goes for each unit of another; NaN if they are too short. */
  static double ratio(double[] way, double[] other) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    int from = 0;
    for (int to = 1; to < way.length; to++) {
      if (way[to] - way[from] >= STRETCH) {
        if (other[to] > other[from]) {
          ratios.add((way[to] - way[from]) / (other[to] - other[from]));
        }
        from = to;
      }
    }
    double[] sorted = ratios.build().toArray();
    Arrays.sort(sorted);
    return sorted.length < 3 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static Optional<Unit> unitOf(double factor) {
    return SPEED.units().stream()
        .filter(unit -> Math.abs(factor / unit.factor() - 1) < AGREEMENT)
        .findFirst();
  }

  private static void checkAcceleration(Column speed, Timeline times, Consumer<String> notes) {
    int[] rows = times.rowsWith(speed::raw);
    int steps = 0;
    int harsh = 0;
    int from = 0;
    for (int to = 1; to < rows.length; to++) {
      double duration = times.at(rows[to]) - times.at(rows[from]);
      if (duration >= 1) {
        steps++;
        harsh +=
            Math.abs(speed.value(rows[to]) - speed.value(rows[from])) > HARSH * duration ? 1 : 0;
        from = to;
      }
    }
    if (harsh > 2 + MOST_HARSH_SHARE * steps) {
      notes.accept(
          "the speed changes by more than %s m/s² in %s of %s steps; check its unit and the time's"
              .formatted(rounded(HARSH, 0), harsh, steps));
    }
  }

  private static boolean isDegrees(Column column, Quantity quantity) {
    return column.largestRaw() * column.orIn(Unit.DEGREE).unit().factor() <= quantity.largest();
  }

  private static void requireDegrees(Column column, Quantity quantity) {
    if (!isDegrees(column, quantity)) {
      throw column.problem(column.rowOfLargest(), "is no " + quantity.label() + " in degrees");
    }
  }
}
