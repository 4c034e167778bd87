package ecodrive.internal.classlib.math;

/** Roots with the bits of {@link StrictMath}. */
public final class Roots {
  private Roots() {}

  /** A third of the exponent, a rational correction to 23 bits, and one step of Newton's method. */
  public static double cbrt(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return x;
    }
    double size = Math.abs(x);
    double t =
        size < 0x1p-1022
            ? Words.of(Words.magnitude(size * 0x1p54) / 3 + 696219795)
            : Words.of(Words.magnitude(size) / 3 + 715094163);
    double s = 19.0 / 35 + t * t / size * t;
    t *= 5.0 / 14 + 45.0 / 28 / (s + 99.0 / 70 + -864.0 / 1225 / s);
    t = Words.of(Words.magnitude(t) + 1);
    double r = size / (t * t);
    t += t * ((r - t) / (t + t + r));
    return x < 0 ? -t : t;
  }

  /** Scales both sides out of reach of overflow and underflow. */
  public static double hypot(double x, double y) {
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return Double.POSITIVE_INFINITY;
    }
    double a = Math.max(Math.abs(x), Math.abs(y));
    double b = Math.min(Math.abs(x), Math.abs(y));
    if (!(b > 0) || Words.magnitude(a) - Words.magnitude(b) > 60 << Words.FRACTION_BITS) {
      return a + b;
    }
    if (b < 0x1p-1022) {
      // The reference splits these sides as they were before scaling.
      return 0x1p-1022 * splitHypot(a * 0x1p1022, b * 0x1p1022, a, b);
    }
    double scale = a > 0x1.00000ffffffffp500 ? 0x1p-600 : b < 0x1p-500 ? 0x1p600 : 1;
    return splitHypot(a * scale, b * scale, a * scale, b * scale) / scale;
  }

  /** Splits the sides at the upper words of two numbers, so that the large products are exact. */
  private static double splitHypot(double a, double b, double splitA, double splitB) {
    double difference = a - b;
    if (difference > b) {
      double head = Words.truncated(splitA);
      return Math.sqrt(head * head - (b * -b - (a - head) * (a + head)));
    }
    double twice = Words.shifted(Words.truncated(splitA), 1);
    double head = Words.truncated(splitB);
    double rest = twice * (b - head) + (a + a - twice) * b;
    return Math.sqrt(twice * head - (difference * -difference - rest));
  }
}
