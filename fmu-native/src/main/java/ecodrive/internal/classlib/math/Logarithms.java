package ecodrive.internal.classlib.math;

import static ecodrive.internal.classlib.math.Exponentials.LN2_HEAD;
import static ecodrive.internal.classlib.math.Exponentials.LN2_TAIL;

/**
 * Logarithms with the bits of {@link StrictMath}. They reduce the argument to 2^k·(1 + f), with 1 +
 * f between √½ and √2. Then ln(1 + f) = 2s + s·R(s²), where s = f/(2 + f).
 */
public final class Logarithms {
  private static final double R1 = 0.6666666666666735;
  private static final double R2 = 0.3999999999940942;
  private static final double R3 = 0.2857142874366239;
  private static final double R4 = 0.22222198432149784;
  private static final double R5 = 0.1818357216161805;
  private static final double R6 = 0.15313837699209373;
  private static final double R7 = 0.14798198605116586;
  private static final int SUBNORMAL_SHIFT = 54;

  private Logarithms() {}

  public static double log(double x) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
    }
    int shift = x < 0x1p-1022 ? SUBNORMAL_SHIFT : 0;
    double normal = x * Words.shifted(1, shift);
    int fraction = Words.magnitude(normal) & Words.FRACTION_MASK;
    int exponent = Words.exponent(normal) + (fraction >= 0x6a09c ? 1 : 0);
    double f = Words.shifted(normal, -exponent) - 1;
    double k = exponent - shift;
    if (((fraction + 2) & Words.FRACTION_MASK) < 3) {
      double r = f * f * (0.5 - 0.3333333333333333 * f);
      return k == 0 ? f - r : k * LN2_HEAD - ((r - k * LN2_TAIL) - f);
    }
    double s = f / (2 + f);
    double z = s * s;
    double w = z * z;
    double r = z * (R1 + w * (R3 + w * (R5 + w * R7))) + w * (R2 + w * (R4 + w * R6));
    if (fraction >= 0x6147a && fraction <= 0x6b851) {
      double h = 0.5 * f * f;
      return k == 0
          ? f - (h - s * (h + r))
          : k * LN2_HEAD - ((h - (s * (h + r) + k * LN2_TAIL)) - f);
    }
    return k == 0 ? f - s * (f - r) : k * LN2_HEAD - ((s * (f - r) - k * LN2_TAIL) - f);
  }

  public static double log1p(double x) {
    if (!(x > -1 && x < Double.POSITIVE_INFINITY)) {
      return x == -1 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
    }
    if (Math.abs(x) < 0x1p-29) {
      return Math.abs(x) < 0x1p-54 ? x : x - x * x * 0.5;
    }
    if (Words.magnitude(x) < (x > 0 ? 0x3fda827a : 0x3fd2bec4)) {
      return nearOne(x, 0, 0);
    }
    double sum = x < 0x1p53 ? 1 + x : x;
    double lost = x < 0x1p53 ? (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum : 0;
    int fraction = Words.magnitude(sum) & Words.FRACTION_MASK;
    int k = Words.exponent(sum) + (fraction >= 0x6a09e ? 1 : 0);
    double f = Words.shifted(sum, -k) - 1;
    if (fraction != 0 && fraction < Words.FRACTION_MASK - 2) {
      return nearOne(f, k, lost);
    }
    double r = 0.5 * f * f * (1 - 0.6666666666666666 * f);
    return k == 0 ? f - r : k * LN2_HEAD - ((r - (k * LN2_TAIL + lost)) - f);
  }

  /** k·ln 2 + ln(1 + f), and what the rounding of 1 + x lost. */
  private static double nearOne(double f, int k, double lost) {
    double h = 0.5 * f * f;
    double s = f / (2 + f);
    double z = s * s;
    double r = z * (R1 + z * (R2 + z * (R3 + z * (R4 + z * (R5 + z * (R6 + z * R7))))));
    return k == 0
        ? f - (h - s * (h + r))
        : k * LN2_HEAD - ((h - (s * (h + r) + (k * LN2_TAIL + lost))) - f);
  }
}
