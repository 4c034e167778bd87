package ecodrive.internal.classlib.math;

/** Exponentials with the bits of {@link StrictMath}. They reduce x to k·ln 2 + r, |r| ≤ ln 2/2. */
public final class Exponentials {
  /** ln 2 in two parts, of which the first has few enough bits to be multiplied exactly. */
  static final double LN2_HEAD = 0.6931471803691238;

  static final double LN2_TAIL = 1.9082149292705877e-10;

  private static final double INVERSE_LN2 = 1.4426950408889634;
  private static final double OVERFLOW = 709.782712893384;
  private static final double UNDERFLOW = -745.1332191019411;
  private static final int HALF_LN2 = 0x3fd62e42;
  private static final int THREE_HALVES_LN2 = 0x3ff0a2b2;
  private static final int FIFTY_SIX_LN2 = 0x4043687a;

  private Exponentials() {}

  /** e^r = 1 + r + r·c/(2 − c), with c a polynomial in r. */
  public static double exp(double x) {
    if (!(x <= OVERFLOW)) {
      return x + Double.POSITIVE_INFINITY;
    }
    if (x < UNDERFLOW) {
      return 0;
    }
    if (Math.abs(x) < 0x1p-28) {
      return 1 + x;
    }
    int k = multipleOfLn2(x);
    double head = x - k * LN2_HEAD;
    double tail = k * LN2_TAIL;
    double r = head - tail;
    double c = correction(r);
    if (k == 0) {
      return 1 - (r * c / (c - 2) - r);
    }
    double y = 1 - ((tail - r * c / (2 - c)) - head);
    return k >= -1021 ? Words.shifted(y, k) : Words.shifted(y, k + 1000) * 0x1p-1000;
  }

  /** e^r − 1 = r − e, with the small term e from a rational function of r²/2. */
  public static double expm1(double x) {
    if (!(x <= OVERFLOW)) {
      return x + Double.POSITIVE_INFINITY;
    }
    if (x < 0 && Words.magnitude(x) >= FIFTY_SIX_LN2) {
      return -1;
    }
    if (Math.abs(x) < 0x1p-54) {
      return x;
    }
    int k = multipleOfLn2(x);
    double head = x - k * LN2_HEAD;
    double tail = k * LN2_TAIL;
    double r = head - tail;
    double half = 0.5 * r;
    double h = r * half;
    double series = 4.008217827329362e-6 + h * -2.0109921818362437e-7;
    series = -7.93650757867488e-5 + h * series;
    series = 0.0015873015872548146 + h * series;
    series = -0.03333333333333313 + h * series;
    series = 1 + h * series;
    double t = 3 - series * half;
    double e = h * ((series - t) / (6 - r * t));
    if (k == 0) {
      return r - (r * e - h);
    }
    double lost = (head - r) - tail;
    return scaledLessOne(r, (r * (e - lost) - lost) - h, k);
  }

  public static double tanh(double x) {
    double size = Math.abs(x);
    if (!(size >= 0x1p-55)) {
      return x * (1 + x);
    }
    double result = 1;
    if (size < 1) {
      double t = expm1(-2 * size);
      result = -t / (t + 2);
    } else if (size < 22) {
      result = 1 - 2 / (expm1(2 * size) + 2);
    }
    return x < 0 ? -result : result;
  }

  /** The c of {@link #exp}. */
  static double correction(double r) {
    double t = r * r;
    double series = -1.6533902205465252e-6 + t * 4.1381367970572385e-8;
    series = 6.613756321437934e-5 + t * series;
    series = -0.0027777777777015593 + t * series;
    series = 0.16666666666666602 + t * series;
    return r - t * series;
  }

  /** 2^k·(1 + r − e) − 1, in the order that cancels least for this k. */
  private static double scaledLessOne(double r, double e, int k) {
    if (k == -1) {
      return 0.5 * (r - e) - 0.5;
    }
    if (k == 1) {
      return r < -0.25 ? -2 * (e - (r + 0.5)) : 1 + 2 * (r - e);
    }
    if (k <= -2 || k > 56) {
      return Words.shifted(1 - (e - r), k) - 1;
    }
    double unit = Words.shifted(1, -k);
    return Words.shifted(k < 20 ? (1 - unit) - (e - r) : (r - (e + unit)) + 1, k);
  }

  private static int multipleOfLn2(double x) {
    int magnitude = Words.magnitude(x);
    if (magnitude <= HALF_LN2) {
      return 0;
    }
    int sign = x < 0 ? -1 : 1;
    return magnitude < THREE_HALVES_LN2 ? sign : (int) (INVERSE_LN2 * x + 0.5 * sign);
  }
}
