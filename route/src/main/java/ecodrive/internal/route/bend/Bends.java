package ecodrive.internal.route.bend;

import java.util.Arrays;

/** The curvature along a road in 1/m. Each value holds from its distance in m to the next. */
public final class Bends {
  public static final Bends NONE = new Bends(new double[] {0}, new double[] {0});

  private final double[] starts;
  private final double[] curvatures;

  /** Takes over both arrays. The distances never decrease. */
  public Bends(double[] starts, double[] curvatures) {
    this.starts = starts;
    this.curvatures = curvatures;
  }

  /** The greatest curvature from one distance up to another; if they are equal, the one there. */
  public double sharpest(double from, double to) {
    int index = indexAt(from);
    double sharpest = index < 0 ? 0 : curvatures[index];
    for (index++; index < starts.length && starts[index] < to; index++) {
      sharpest = Math.max(sharpest, curvatures[index]);
    }
    return sharpest;
  }

  /** The distances strictly between two others at which the curvature is set anew. */
  public double[] changesBetween(double from, double to) {
    int first = indexAt(from) + 1;
    int end = first;
    while (end < starts.length && starts[end] < to) {
      end++;
    }
    return Arrays.copyOfRange(starts, first, end);
  }

  /** The last value that starts at or before a distance; -1 if there is none. */
  private int indexAt(double distance) {
    int low = 0;
    int high = starts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= distance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
