package ecodrive.internal.classlib.math;

/** Arc sine and arc tangent with the bits of {@link StrictMath}. */
public final class InverseTrigonometry {
  /** What π/2 exceeds its nearest double by. */
  private static final double HALF_PI_TAIL = 6.12323399573676603587e-17;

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
      result = angleBeyond(4.63647609000806093515e-01, 2.26987774529616870924e-17, rest);
    } else if (size < 1.1875) {
      result = angleBeyond(QUARTER_PI, HALF_PI_TAIL / 2, (size - 1) / (size + 1));
    } else if (size < 2.4375) {
      double rest = (size - 1.5) / (1 + 1.5 * size);
      result = angleBeyond(9.82793723247329054082e-01, 1.39033110312309984516e-17, rest);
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
    double first = 4.97687799461593236017e-02 + w * 1.62858201153657823623e-02;
    first = 6.66107313738753120669e-02 + w * first;
    first = 9.09088713343650656196e-02 + w * first;
    first = 1.42857142725034663711e-01 + w * first;
    first = z * (3.33333333333329318027e-01 + w * first);
    double second = -5.83357013379057348645e-02 + w * -3.65315727442169155270e-02;
    second = -7.69187620504482999495e-02 + w * second;
    second = -1.11111104054623557880e-01 + w * second;
    second = w * (-1.99999999998764832476e-01 + w * second);
    return x * (first + second);
  }

  private static double arcSineRatio(double t) {
    double above = 7.91534994289814532176e-04 + t * 3.47933107596021167570e-05;
    above = -4.00555345006794114027e-02 + t * above;
    above = 2.01212532134862925881e-01 + t * above;
    above = -3.25565818622400915405e-01 + t * above;
    above = t * (1.66666666666666657415e-01 + t * above);
    double below = -6.88283971605453293030e-01 + t * 7.70381505559019352791e-02;
    below = 2.02094576023350569471e+00 + t * below;
    below = -2.40339491173441421878e+00 + t * below;
    return above / (1 + t * below);
  }
}
