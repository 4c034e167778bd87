package ecodrive.internal.classlib.math;

/**
 * Sine, cosine and tangent with the bits of {@link StrictMath}, for angles up to 800,000 rad. They
 * reduce the angle to n·π/2 + head + tail, with |head| ≤ π/4.
 */
public final class Trigonometry {
  private static final int QUARTER_PI = 0x3fe921fb;
  private static final int HALF_PI = 0x3ff921fb;
  private static final int THREE_QUARTERS_PI = 0x4002d97c;
  private static final int LARGEST_ANGLE = 0x413921fb;

  /** π/2 in parts of 33 bits, each with all that follows it. */
  private static final double PART_1 = 1.5707963267341256;

  private static final double AFTER_1 = 6.077100506506192e-11;
  private static final double PART_2 = 6.077100506303966e-11;
  private static final double AFTER_2 = 2.0222662487959506e-21;
  private static final double PART_3 = 2.0222662487111665e-21;
  private static final double AFTER_3 = 8.4784276603689e-32;

  private static final double SINE_CUBE = -0.16666666666666632;

  private record Reduced(int quadrant, double head, double tail) {}

  private Trigonometry() {}

  public static double sin(double x) {
    if (Words.magnitude(x) <= QUARTER_PI) {
      return Math.abs(x) < 0x1p-27 ? x : x + x * x * x * (SINE_CUBE + x * x * sineRest(x));
    }
    return Double.isFinite(x) ? sine(reduced(x), 0) : Double.NaN;
  }

  public static double cos(double x) {
    if (Words.magnitude(x) <= QUARTER_PI) {
      return smallCosine(x, 0);
    }
    return Double.isFinite(x) ? sine(reduced(x), 1) : Double.NaN;
  }

  public static double tan(double x) {
    if (Words.magnitude(x) <= QUARTER_PI) {
      return Tangent.of(x, 0, false);
    }
    if (!Double.isFinite(x)) {
      return Double.NaN;
    }
    Reduced angle = reduced(x);
    return Tangent.of(angle.head, angle.tail, (angle.quadrant & 1) == 1);
  }

  private static double sine(Reduced angle, int quadrantsAhead) {
    int quadrant = angle.quadrant + quadrantsAhead;
    double value =
        (quadrant & 1) == 0
            ? smallSine(angle.head, angle.tail)
            : smallCosine(angle.head, angle.tail);
    return (quadrant & 2) == 0 ? value : -value;
  }

  private static double smallSine(double x, double tail) {
    if (Math.abs(x) < 0x1p-27) {
      return x;
    }
    double z = x * x;
    double cube = z * x;
    return x - ((z * (0.5 * tail - cube * sineRest(x)) - tail) - cube * SINE_CUBE);
  }

  /** The terms of the sine from x⁵ on, over x⁵. */
  private static double sineRest(double x) {
    double z = x * x;
    double series = -2.5050760253406863e-8 + z * 1.58969099521155e-10;
    series = 2.7557313707070068e-6 + z * series;
    series = -0.0001984126982985795 + z * series;
    return 0.00833333333332249 + z * series;
  }

  private static double smallCosine(double x, double tail) {
    if (Math.abs(x) < 0x1p-27) {
      return 1;
    }
    double z = x * x;
    double series = 2.087572321298175e-9 + z * -1.1359647557788195e-11;
    series = -2.7557314351390663e-7 + z * series;
    series = 2.480158728947673e-5 + z * series;
    series = -0.001388888888887411 + z * series;
    series = z * (0.0416666666666666 + z * series);
    // Taking about |x|/4 from both 1 and x²/2 makes the first difference exact.
    int size = Words.magnitude(x);
    double offset = size < 0x3fd33333 ? 0 : size > 0x3fe90000 ? 0.28125 : Words.of(size - 0x200000);
    return (1 - offset) - ((0.5 * z - offset) - (z * series - x * tail));
  }

  private static Reduced reduced(double x) {
    if (Words.magnitude(x) > LARGEST_ANGLE) {
      throw new ArithmeticException("an angle of " + x + " rad is too large inside an FMU");
    }
    Reduced angle = reducedPositive(Math.abs(x));
    return x > 0 ? angle : new Reduced(-angle.quadrant, -angle.head, -angle.tail);
  }

  /** Takes further parts of π/2 for as long as too many bits cancel. */
  private static Reduced reducedPositive(double x) {
    boolean nearHalfPi = Words.magnitude(x) < THREE_QUARTERS_PI;
    int n = nearHalfPi ? 1 : (int) (x * 0.6366197723675814 + 0.5);
    double rest = x - n * PART_1;
    double excess = n * AFTER_1;
    if (nearHalfPi) {
      if (Words.magnitude(x) == HALF_PI) {
        rest -= PART_2;
        excess = AFTER_2;
      }
    } else if ((n >= 32 || Words.magnitude(x) == Words.magnitude(n * (Math.PI / 2)))
        && cancelledBits(x, rest - excess) > 16) {
      double before = rest;
      rest = before - n * PART_2;
      excess = n * AFTER_2 - ((before - rest) - n * PART_2);
      if (cancelledBits(x, rest - excess) > 49) {
        before = rest;
        rest = before - n * PART_3;
        excess = n * AFTER_3 - ((before - rest) - n * PART_3);
      }
    }
    double head = rest - excess;
    return new Reduced(n, head, (rest - head) - excess);
  }

  private static int cancelledBits(double x, double remainder) {
    return Words.exponent(x) - Words.exponent(remainder);
  }
}
