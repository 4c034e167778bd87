package ecodrive.internal.classlib.math;

/** Arc sine and arc tangent with the bits of {@link StrictMath}. */
public final class InverseTrigonometry {
  /** What π/2 exceeds its nearest double by. */
  private static final double HALF_PI_TAIL = 6.123233995736766e-17;

  private static final double HALF_PI = Math.PI / 2;
  private static final double QUARTER_PI = Math.PI / 4;

  private InverseTrigonometry() {}

  /** x + x·R(x²) below ½, and π/2 − 2·asin √((1 − x)/2) above. */
  public static double asin(double x) {
    double size = Math.abs(x);
    if (!(size < 1)) {
      return size == 1 ? x * HALF_PI : Double.NaN;
    }
    if (size < 0.5) {
      return size < 0x1p-27 ? x : x + x * arcSineRatio(x * x);
    }
    double t = (1 - size) * 0.5;
    double root = Math.sqrt(t);
    double result;
    if (Words.magnitude(x) >= 0x3fef3333) {
      result = HALF_PI - (2 * (root + root * arcSineRatio(t)) - HALF_PI_TAIL);
    } else {
      double head = Words.truncated(root);
      double tail = (t - head * head) / (root + head);
      double small = 2 * root * arcSineRatio(t) - (HALF_PI_TAIL - 2 * tail);
      result = QUARTER_PI - (small - (QUARTER_PI - 2 * head));
    }
    return x < 0 ? -result : result;
  }

  /** The angle of the nearest of the slopes 0, ½, 1, 3/2 and ∞, and a series for the rest. */
  public static double atan(double x) {
    double size = Math.abs(x);
    if (!(size >= 0.4375)) {
      return size < 0x1p-29 ? x : x - atanDeficit(x);
    }
    double result;
    if (size < 0.6875) {
      double rest = (2 * size - 1) / (2 + size);
      result = angleBeyond(0.4636476090008061, 2.2698777452961687e-17, rest);
    } else if (size < 1.1875) {
      result = angleBeyond(QUARTER_PI, HALF_PI_TAIL / 2, (size - 1) / (size + 1));
    } else if (size < 2.4375) {
      double rest = (size - 1.5) / (1 + 1.5 * size);
      result = angleBeyond(0.982793723247329, 1.3903311031230998e-17, rest);
    } else {
      result = angleBeyond(HALF_PI, HALF_PI_TAIL, -1 / size);
    }
    return x < 0 ? -result : result;
  }

  public static double atan2(double y, double x) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Double.NaN;
    }
    if (x == 1) {
      return atan(y);
    }
    double angle = upperHalfAngle(Math.abs(y), x);
    return Words.isNegative(y) ? -angle : angle;
  }

  private static double upperHalfAngle(double y, double x) {
    boolean left = Words.isNegative(x);
    if (Double.isInfinite(x) && Double.isInfinite(y)) {
      return left ? 3 * QUARTER_PI : QUARTER_PI;
    }
    if (y == 0 || Double.isInfinite(x)) {
      return left ? Math.PI : 0;
    }
    if (x == 0 || Double.isInfinite(y)) {
      return HALF_PI;
    }
    int steepness = (Words.magnitude(y) - Words.magnitude(x)) >> Words.FRACTION_BITS;
    double angle = steepness > 60 ? HALF_PI : left && steepness < -60 ? 0 : atan(Math.abs(y / x));
    return left ? Math.PI - (angle - 2 * HALF_PI_TAIL) : angle;
  }

  private static double angleBeyond(double head, double tail, double slope) {
    return head - ((atanDeficit(slope) - tail) - slope);
  }

  /** x − atan x, with the series split into alternate terms. */
  private static double atanDeficit(double x) {
    double z = x * x;
    double w = z * z;
    double first = 0.049768779946159324 + w * 0.016285820115365782;
    first = 0.06661073137387531 + w * first;
    first = 0.09090887133436507 + w * first;
    first = 0.14285714272503466 + w * first;
    first = z * (0.3333333333333293 + w * first);
    double second = -0.058335701337905735 + w * -0.036531572744216916;
    second = -0.0769187620504483 + w * second;
    second = -0.11111110405462356 + w * second;
    second = w * (-0.19999999999876483 + w * second);
    return x * (first + second);
  }

  private static double arcSineRatio(double t) {
    double above = 0.0007915349942898145 + t * 3.479331075960212e-5;
    above = -0.04005553450067941 + t * above;
    above = 0.20121253213486293 + t * above;
    above = -0.3255658186224009 + t * above;
    above = t * (0.16666666666666666 + t * above);
    double below = -0.6882839716054533 + t * 0.07703815055590194;
    below = 2.0209457602335057 + t * below;
    below = -2.403394911734414 + t * below;
    return above / (1 + t * below);
  }
}
