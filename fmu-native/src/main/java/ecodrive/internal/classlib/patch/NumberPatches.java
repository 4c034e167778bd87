package ecodrive.internal.classlib.patch;

import ecodrive.internal.classlib.text.DoubleParser;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Where TeaVM's library rounds otherwise than the JDK's. */
public final class NumberPatches {
  private static final String MATH = "java.lang.Math";
  private static final String DOUBLE_STREAM = "java.util.stream.doubleimpl.SimpleDoubleStreamImpl";

  /** From here on, every double is a whole number. */
  private static final double WHOLE = 0x1p52;

  private static final long EXPONENT_BITS = 0x7FF0000000000000L;

  private static final int SCALING_STEP = 512;
  private static final int LARGEST_SCALING = 2200;

  private NumberPatches() {}

  @Replaces(MATH)
  public static double rint(double x) {
    return Math.abs(x) < WHOLE ? Math.copySign((Math.abs(x) + WHOLE) - WHOLE, x) : x;
  }

  @Replaces(MATH)
  public static long round(double x) {
    double below = Math.floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  @Replaces(MATH)
  public static int round(float x) {
    return (int) (double) round((double) x);
  }

  @Replaces(MATH)
  public static double copySign(double magnitude, double sign) {
    long bits = Double.doubleToRawLongBits(magnitude) & Long.MAX_VALUE;
    return Double.longBitsToDouble(bits | (Double.doubleToRawLongBits(sign) & Long.MIN_VALUE));
  }

  @Replaces(MATH)
  public static double ulp(double x) {
    double power = Double.longBitsToDouble(Double.doubleToRawLongBits(x) & EXPONENT_BITS);
    return Double.isNaN(x) ? x : Math.max(power / WHOLE, Double.MIN_VALUE);
  }

  /** The smallest factor comes first, so that the result is rounded only once. */
  @Replaces(MATH)
  public static double scalb(double x, int exponent) {
    int limited = Math.max(-LARGEST_SCALING, Math.min(LARGEST_SCALING, exponent));
    double scaled = x * powerOfTwo(limited % SCALING_STEP);
    for (int left = Math.abs(limited) / SCALING_STEP; left > 0; left--) {
      scaled *= powerOfTwo(limited < 0 ? -SCALING_STEP : SCALING_STEP);
    }
    return scaled;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  @Replaces(MATH)
  public static double toRadians(double degrees) {
    return degrees * 0.017453292519943295;
  }

  @Replaces(MATH)
  public static double toDegrees(double radians) {
    return radians * 57.29577951308232;
  }

  @Replaces(MATH)
  public static double min(double a, double b) {
    return Operations.min(a, b);
  }

  @Replaces(MATH)
  public static double max(double a, double b) {
    return Operations.max(a, b);
  }

  @Replaces("java.lang.Double")
  public static double parseDouble(String text) {
    return DoubleParser.parse(text);
  }

  @Replaces(value = DOUBLE_STREAM, instance = true)
  public static double sum(DoubleStream stream) {
    return stream.summaryStatistics().getSum();
  }

  @Replaces(value = DOUBLE_STREAM, instance = true)
  public static OptionalDouble average(DoubleStream stream) {
    DoubleSummaryStatistics all = stream.summaryStatistics();
    return all.getCount() > 0 ? OptionalDouble.of(all.getAverage()) : OptionalDouble.empty();
  }

  @Replaces(value = "java.util.zip.Checksum", instance = true)
  public static void update(Checksum checksum, byte[] bytes) {
    checksum.update(bytes, 0, bytes.length);
  }

  /** TeaVM's may make an exception for its range, which costs every caller a frame. */
  @Replaces("java.util.Arrays")
  public static void fill(double[] array, double value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  /** Likewise. Among equal elements, it finds the one that the JDK finds. */
  @Replaces("java.util.Arrays")
  public static int binarySearch(double[] sorted, double key) {
    int low = 0;
    int high = sorted.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      double value = sorted[middle];
      int order = value < key ? -1 : value > key ? 1 : Double.compare(value, key);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  /** These compare as {@link Double#equals} does, so NaN is equal to itself and 0 is not -0. */
  @Replaces("java.util.Arrays")
  public static boolean equals(double @Nullable [] a, double @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == null && b == null;
    }
    for (int i = 0; i < a.length; i++) {
      if (Double.compare(a[i], b[i]) != 0) {
        return false;
      }
    }
    return true;
  }
}
