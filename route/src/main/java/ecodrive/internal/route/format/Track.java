package ecodrive.internal.route.format;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.route.bend.Curvature;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the way along GPS positions. */
final class Track {
  /** A receiver that stands still wanders about this far, in m. */
  private static final double WANDER = 10;

  /** A stray position is at least this far, in m, and this many usual steps, from the track. */
  private static final double LEAST_STRAY = 200;

  private static final double STRAY_STEPS = 20;

  /** A step longer than this, in m, may well cut a bend or bridge a pause in the recording. */
  private static final double LONG_STEP = 1500;

  private record Step(int row, double length) {}

  private final List<Position> positions;
  private final int[] usable;
  private final double[] distances;
  private Step longest = new Step(0, 0);

  Track(List<Position> positions) {
    this.positions = positions;
    int[] fixes =
        IntStream.range(0, positions.size()).filter(i -> positions.get(i).isFix()).toArray();
    int[] kept = withoutStrays(positions, fixes);
    // A track may really start at 0, 0, which then is one step from its next point.
    boolean fromOrigin = kept.length > 1 && kept[0] == 1 && startsAtOrigin(positions);
    usable = fromOrigin ? IntStream.concat(IntStream.of(0), Arrays.stream(kept)).toArray() : kept;
    distances = new double[positions.size()];
    measure();
  }

  /** On the map, in m. A row with no usable position stays where the last one was. */
  double[] distances() {
    return distances;
  }

  double length() {
    return distances[distances.length - 1];
  }

  /** What was left out or assumed, given the line of each row. */
  List<String> notes(int[] lines) {
    List<String> notes = new ArrayList<>();
    if (usable.length < positions.size()) {
      notes.add(
          "left out " + Words.count(positions.size() - usable.length, "missing or stray position"));
    }
    if (longest.length() > LONG_STEP) {
      notes.add(
          "the road is taken as straight between points; the widest gap is %s km, before line %s"
              .formatted(Decimals.rounded(longest.length() / 1000, 1), lines[longest.row()]));
    }
    return notes;
  }

  /** Measured from an anchor that moves only in steps of WANDER, standing still adds no length. */
  private void measure() {
    int anchor = usable.length == 0 ? 0 : usable[0];
    int next = 1;
    for (int row = anchor + 1; row < positions.size(); row++) {
      distances[row] = distances[row - 1];
      if (next < usable.length && usable[next] == row) {
        double away = positions.get(anchor).distanceTo(positions.get(row));
        distances[row] = Math.max(distances[row], distances[anchor] + away);
        anchor = away >= WANDER ? row : anchor;
        longest = away > longest.length() ? new Step(row, away) : longest;
        next++;
      }
    }
  }

  /** The bends, given each row's distance along the road in m. */
  Bends bends(double[] along) {
    // The track is laid on a plane step by step, which keeps lengths and turns at any latitude.
    double[] east = new double[usable.length];
    double[] north = new double[usable.length];
    for (int i = 1; i < usable.length; i++) {
      Position from = positions.get(usable[i - 1]);
      Position to = positions.get(usable[i]);
      double length = from.distanceTo(to);
      double direction = from.directionTo(to);
      east[i] = east[i - 1] + length * StrictMath.cos(direction);
      north[i] = north[i - 1] + length * StrictMath.sin(direction);
    }
    return Curvature.of(east, north, Arrays.stream(usable).mapToDouble(i -> along[i]).toArray());
  }

  private static boolean startsAtOrigin(List<Position> positions) {
    double firstStep = positions.get(0).distanceTo(positions.get(1));
    return firstStep <= STRAY_STEPS * positions.get(1).distanceTo(positions.get(2));
  }

  /** Without single positions that jump far away from neighbours that lie close together. */
  private static int[] withoutStrays(List<Position> positions, int[] rows) {
    if (rows.length < 4) {
      return rows;
    }
    double[] steps = new double[rows.length - 1];
    Arrays.setAll(steps, i -> positions.get(rows[i]).distanceTo(positions.get(rows[i + 1])));
    double[] sorted = steps.clone();
    Arrays.sort(sorted);
    double usual = sorted[steps.length / 2];
    double far = Math.max(LEAST_STRAY, STRAY_STEPS * usual);
    return IntStream.range(0, rows.length)
        .filter(
            i ->
                i == 0
                    || i == steps.length
                    || Math.min(steps[i - 1], steps[i]) < far
                    || positions.get(rows[i - 1]).distanceTo(positions.get(rows[i + 1])) > far / 2)
        .map(i -> rows[i])
        .toArray();
  }
}
