package ecodrive.internal.controller.model;

import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;

/** Small operations on numbers and their arrays. */
public final class Numbers {
  private static final int BISECTIONS = 14;

  private Numbers() {}

  public static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  public static double square(double value) {
    return value * value;
  }

  /** The value a share of the way from one number to another. */
  public static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  /** One step of a first-order filter from a value towards an input. Times are in s. */
  public static double lowPass(double value, double input, double elapsed, double timeConstant) {
    return between(value, input, elapsed / (elapsed + timeConstant));
  }

  /** The interval of an ascending array that holds a value; the first or last one beyond it. */
  public static int intervalOf(double[] ascending, double value) {
    return intervalOf(i -> ascending[i], 0, ascending.length - 1, value);
  }

  /**
   * Likewise among the values from a first index to a last one. Of equal ones, the later counts.
   */
  public static int intervalOf(IntToDoubleFunction ascending, int first, int last, double value) {
    int low = first;
    int high = last - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ascending.applyAsDouble(middle) <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The highest value of a range that passes a test which all lower ones pass; else the lowest. */
  public static double highest(double lowest, double highest, DoublePredicate passes) {
    if (passes.test(highest)) {
      return highest;
    }
    double low = lowest;
    double high = highest;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (passes.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A hash that is the same on every platform and in every release. */
  public static long fingerprint(double... values) {
    long hash = 1;
    for (double value : values) {
      hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(value);
    }
    return hash;
  }
}
