package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.text.TextFile;
import java.util.List;

/**
 * What a file says about a road, row by row, before any cleaning. Every format fills one in, and
 * {@link RouteBuilder} makes the route from it.
 */
final class Survey {
  /** The longest route, in m. */
  static final double MAX_LENGTH = 2_000_000;

  /** What the heights are, which decides how they are cleaned. */
  enum Heights {
    /** Stated along the road: cleaned if they need it. */
    STATED,
    /** Recorded with GPS positions: smoothed wherever they are dense. */
    RECORDED,
    /** Summed from grades, or declared exact: left alone. */
    EXACT
  }

  final TextFile file;

  /** In m from the first row; never decreasing. */
  final double[] distances;

  /** In m; NaN where unknown. */
  final double[] heights;

  /** What was changed or assumed so far. */
  final List<String> notes;

  /** In m/s from each row to the next; empty if the file has none. */
  double[] limits = {};

  /** In s; empty if the file has none. */
  double[] stops = {};

  Bends bends = Bends.NONE;

  Heights kind = Heights.STATED;

  /** Whether the distances are those on a map, and not along the slope. */
  boolean onMap;

  private final int[] lines;

  /** A survey at these distances, unless they pass the limit of length. */
  Survey(TextFile file, int[] lines, double[] distances, List<String> notes) {
    this.file = file;
    this.lines = lines;
    this.distances = distances;
    this.notes = notes;
    heights = new double[distances.length];
    for (int row = 0; row < distances.length; row++) {
      if (!(distances[row] <= MAX_LENGTH)) {
        throw file.problem(
            line(row),
            "the route is %s km long here, past the limit of %s km; check the units, or split it"
                .formatted(rounded(distances[row] / 1000, 3), rounded(MAX_LENGTH / 1000, 0)));
      }
    }
  }

  int size() {
    return distances.length;
  }

  /** The line of the file that a row is on. The end of the last link is on that link's line. */
  int line(int row) {
    return lines[Math.min(row, lines.length - 1)];
  }

  double limit(int row) {
    return limits.length == 0 ? Double.POSITIVE_INFINITY : limits[Math.min(row, limits.length - 1)];
  }

  double stop(int row) {
    return row < stops.length ? stops[row] : 0;
  }
}
