package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.text.TextFile;
import java.util.Arrays;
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
    /** Recorded with GPS positions: always smoothed. */
    RECORDED,
    /** Summed from grades, or declared exact: left alone. */
    EXACT
  }

  final TextFile file;

  /** The line of the file that each row is on. */
  final int[] lines;

  /** In m from the first row; never decreasing. */
  final double[] distances;

  /** In m; NaN where unknown. */
  final double[] heights;

  /** In m/s from each row to the next. */
  final double[] limits;

  /** In s. */
  final double[] stops;

  /** What was changed or assumed so far. */
  final List<String> notes;

  Bends bends = Bends.NONE;

  Heights kind = Heights.STATED;

  /** Whether the distances are those on a map, and not along the slope. */
  boolean onMap;

  Survey(TextFile file, int[] lines, List<String> notes) {
    this.file = file;
    this.lines = lines;
    this.notes = notes;
    distances = new double[lines.length];
    heights = new double[lines.length];
    limits = new double[lines.length];
    stops = new double[lines.length];
    Arrays.fill(limits, Double.POSITIVE_INFINITY);
  }

  int size() {
    return lines.length;
  }

  /** Sets a row's distance in m, unless the route then passes the limit of length. */
  void setDistance(int row, double distance) {
    if (!(distance <= MAX_LENGTH)) {
      throw file.problem(
          lines[row],
          "the route is %s km long here, past the limit of %s km; check the units, or split it"
              .formatted(rounded(distance / 1000, 3), rounded(MAX_LENGTH / 1000, 0)));
    }
    distances[row] = distance;
  }
}
