package ecodrive.internal.route.elevation;

import java.util.Arrays;
import java.util.Set;

/** The numbers that devices and terrain models write for a height that they do not know. */
public final class UnknownHeights {
  private static final Set<Double> MARKERS =
      Set.of(
          9999.0, 9999.9, 9999.99, -9999.0, -9999.9, -9999.99, 99999.0, -99999.0, -999.0, -999.9,
          32767.0, -32767.0, -32768.0, 65535.0);
  private static final double ABSURD = 500_000;

  /** A marker this close to the height beside it is a height that the road passes. */
  private static final double PASSING = 20;

  private UnknownHeights() {}

  /** Replaces them by NaN, in heights that are still in the file's own unit. */
  public static void blank(double[] heights) {
    int start = 0;
    while (start < heights.length) {
      double height = heights[start];
      int end = start + 1;
      while (end < heights.length && heights[end] == height) {
        end++;
      }
      boolean passed =
          (start > 0 && Math.abs(heights[start - 1] - height) < PASSING)
              || (end < heights.length && Math.abs(heights[end] - height) < PASSING);
      if (Math.abs(height) > ABSURD || (MARKERS.contains(height) && !passed)) {
        Arrays.fill(heights, start, end, Double.NaN);
      }
      start = end;
    }
  }
}
