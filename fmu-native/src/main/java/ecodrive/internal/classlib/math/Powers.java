package ecodrive.internal.classlib.math;

/** x^y with the bits of {@link StrictMath}, as 2^(y·log₂ x) with both factors in two parts. */
public final class Powers {
  /** 2/(3 ln 2), whole and in two parts. */
  private static final double SCALE = 0.9617966939259756;

  private static final double SCALE_HEAD = 0.9617967009544373;
  private static final double SCALE_TAIL = -7.028461650952758e-9;

  private Powers() {}

  public static double pow(double x, double y) {
    if (y == 0 || Double.isNaN(x) || Double.isNaN(y)) {
      return y == 0 ? 1 : Double.NaN;
    }
    if (y == 2 || Math.abs(y) == 1) {
      return y == 2 ? x * x : y == 1 ? x : 1 / x;
    }
    if (y == 0.5 && x > 0) {
      return Math.sqrt(x);
    }
    double size = Math.abs(x);
    if (Double.isInfinite(y)) {
      return size == 1 ? Double.NaN : (size > 1) == (y > 0) ? Double.POSITIVE_INFINITY : 0;
    }
    boolean odd = Math.abs(y) < 0x1p53 && Math.floor(y) == y && ((long) y & 1) == 1;
    double sign = odd && Words.isNegative(x) ? -1 : 1;
    if (size == 0 || Double.isInfinite(size)) {
      return sign * (y < 0 ? 1 / size : size);
    }
    if (x < 0 && Math.floor(y) != y) {
      return Double.NaN;
    }
    return sign
        * (size == 1 ? 1 : Words.magnitude(y) > 0x41e00000 ? vast(size, y) : usual(size, y));
  }

  /** With |y| above 2³¹, only an x near 1 stays in range, and a short series does for that. */
  private static double vast(double x, double y) {
    if (x < 0x1.fffffp-1 || Words.magnitude(x) > Words.ONE) {
      return (x > 1) == (y > 0) ? Double.POSITIVE_INFINITY : 0;
    }
    double t = x - 1;
    double w = t * t * (0.5 - t * (0.3333333333333333 - t * 0.25));
    double u = 1.4426950216293335 * t;
    double v = t * 1.9259629911266175e-8 - w * 1.4426950408889634;
    double head = Words.truncated(u + v);
    return twoToThe(y, head, v - (head - u));
  }

  /** x = 2^n·m, and log m is a series in s = (m − centre)/(m + centre), around 1 or 3/2. */
  private static double usual(double x, double y) {
    int shift = x < 0x1p-1022 ? 53 : 0;
    double normal = x * Words.shifted(1, shift);
    int fraction = Words.magnitude(normal) & Words.FRACTION_MASK;
    int exponent = Words.exponent(normal) + (fraction >= 0xBB67A ? 1 : 0);
    double m = Words.shifted(normal, -exponent);
    int middle = fraction > 0x3988E && fraction < 0xBB67A ? 1 : 0;
    double centre = 1 + 0.5 * middle;

    double reciprocal = 1 / (m + centre);
    double s = (m - centre) * reciprocal;
    double sHead = Words.truncated(s);
    double sumHead = Words.of(((Words.magnitude(m) >> 1) | 0x20000000) + 0x80000 + (middle << 18));
    double sumTail = m - (sumHead - centre);
    double sTail = reciprocal * (((m - centre) - sHead * sumHead) - sHead * sumTail);

    double rest = series(s * s) + sTail * (sHead + s);
    double factorHead = Words.truncated(3 + sHead * sHead + rest);
    double factorTail = rest - ((factorHead - 3) - sHead * sHead);
    double u = sHead * factorHead;
    double v = sTail * factorHead + factorTail * s;
    double productHead = Words.truncated(u + v);
    double productTail = v - (productHead - u);

    double centreHead = middle * 0.5849624872207642;
    double logHead = SCALE_HEAD * productHead;
    double logTail = SCALE_TAIL * productHead + productTail * SCALE + middle * 1.350039202129749e-8;
    double n = exponent - shift;
    double head = Words.truncated(((logHead + logTail) + centreHead) + n);
    return twoToThe(y, head, logTail - (((head - n) - centreHead) - logHead));
  }

  private static double series(double z) {
    double sum = 0.23066074577556175 + z * 0.20697501780033842;
    sum = 0.272728123808534 + z * sum;
    sum = 0.33333332981837743 + z * sum;
    sum = 0.4285714285785502 + z * sum;
    return z * z * (0.5999999999999946 + z * sum);
  }

  /** 2^(y·(logHead + logTail)). */
  private static double twoToThe(double y, double logHead, double logTail) {
    double yHead = Words.truncated(y);
    double tail = (y - yHead) * logHead + y * logTail;
    double head = yHead * logHead;
    double whole = tail + head;
    if (whole > 1024 || (whole == 1024 && tail + 8.008566259537294e-17 > whole - head)) {
      return Double.POSITIVE_INFINITY;
    }
    if (whole < -1075 || (whole == -1075 && tail <= whole - head)) {
      return 0;
    }
    int n = Words.magnitude(whole) > 0x3fe00000 ? (int) (whole + (whole < 0 ? -0.5 : 0.5)) : 0;
    head -= n;
    double t = Words.truncated(tail + head);
    double u = t * 0.6931471824645996;
    double v = (tail - (t - head)) * 0.6931471805599453 + t * -1.904654299957768e-9;
    double z = u + v;
    double lost = v - (z - u);
    double c = Exponentials.correction(z);
    return Math.scalb(1 - ((z * c / (c - 2) - (lost + z * lost)) - z), n);
  }
}
