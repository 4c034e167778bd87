package ecodrive.internal.classlib.math;

/**
 * The upper 32 bits of a double: its sign, its exponent and 20 bits of its fraction.
 *
 * <p>{@link StrictMath} is specified as the results of the algorithms of Sun's fdlibm 5.3. This
 * package follows them, with their coefficients, and their ranges, which are given in such words.
 * The order of every operation matters to the last bit.
 */
final class Words {
  static final int FRACTION_BITS = 20;
  static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
  static final int ONE = 0x3ff00000;

  private Words() {}

  /** The upper word of the absolute value. */
  static int magnitude(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> Integer.SIZE) & Integer.MAX_VALUE;
  }

  /** The number with this upper word and a lower word of zero. */
  static double of(int upper) {
    return Double.longBitsToDouble((long) upper << Integer.SIZE);
  }

  /** The number without its lower word. */
  static double truncated(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << Integer.SIZE));
  }

  /** x·2^k, where both x and the result are normal numbers. */
  static double shifted(double x, int k) {
    long step = (long) k << (FRACTION_BITS + Integer.SIZE);
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) + step);
  }

  static int exponent(double x) {
    return (magnitude(x) >> FRACTION_BITS) - Double.MAX_EXPONENT;
  }

  static boolean isNegative(double x) {
    return Double.doubleToRawLongBits(x) < 0;
  }
}
