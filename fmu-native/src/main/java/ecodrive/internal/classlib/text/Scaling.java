package ecodrive.internal.classlib.text;

import java.math.BigInteger;

/**
 * Moves numbers between powers of two and powers of ten, correctly rounded. Pairs of doubles, good
 * to 100 bits, decide nearly every case. Whole numbers of any size decide the rest.
 */
final class Scaling {
  /** The last power of ten that a double holds exactly. */
  private static final int LAST_EXACT_POWER = 22;

  private static final int LARGEST_QUICK_POWER = 2 * LAST_EXACT_POWER;
  private static final int FRACTION_BITS = 52;
  private static final int SMALLEST_EXPONENT = -1074;

  /** A pair of doubles that lies this near to a tie, in units of the last place, is not trusted. */
  private static final double DOUBT = 1e-6;

  private static final double[] POWERS = exactPowers();

  /** An unevaluated sum, whose head is that sum rounded. */
  private record Pair(double head, double tail) {
    static Pair sum(double large, double small) {
      double head = large + small;
      return new Pair(head, small - (head - large));
    }

    Pair times(double factor) {
      double product = head * factor;
      return sum(product, productError(head, factor) + tail * factor);
    }

    Pair over(double divisor) {
      double quotient = head / divisor;
      double remainder = (head - quotient * divisor) - productError(quotient, divisor);
      return sum(quotient, (remainder + tail) / divisor);
    }

    Pair timesPowerOfTen(int power) {
      int first = Math.min(Math.abs(power), LAST_EXACT_POWER);
      double rest = POWERS[Math.abs(power) - first];
      return power < 0 ? over(POWERS[first]).over(rest) : times(POWERS[first]).times(rest);
    }
  }

  private Scaling() {}

  /** The double nearest to digits·10^power, for at most 18 digits. */
  static double toDouble(long digits, int power) {
    if (digits < 1L << FRACTION_BITS && Math.abs(power) <= LAST_EXACT_POWER) {
      return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    }
    if (Math.abs(power) <= LARGEST_QUICK_POWER) {
      double head = (double) digits;
      Pair value = new Pair(head, (double) (digits - (long) head)).timesPowerOfTen(power);
      if (value.head + value.tail * (1 + DOUBT) == value.head) {
        return value.head;
      }
    }
    return toDouble(BigInteger.valueOf(digits), power);
  }

  /** The double nearest to digits·10^power. */
  static double toDouble(BigInteger digits, int power) {
    BigInteger above = digits.multiply(BigInteger.TEN.pow(Math.max(power, 0)));
    BigInteger below = BigInteger.TEN.pow(Math.max(-power, 0));
    int leading = above.bitLength() - below.bitLength();
    if (timesPowerOfTwo(above, -leading).compareTo(timesPowerOfTwo(below, leading)) < 0) {
      leading--;
    }
    if (leading > Double.MAX_EXPONENT) {
      return Double.POSITIVE_INFINITY;
    }
    int lastPlace = Math.max(leading - FRACTION_BITS, SMALLEST_EXPONENT);
    long significand = rounded(above, below, -lastPlace);
    // The leading bit of the significand adds the last unit of the exponent.
    long exponent = (long) (lastPlace - SMALLEST_EXPONENT) << FRACTION_BITS;
    return Double.longBitsToDouble(exponent + significand);
  }

  /** The whole number nearest to value·10^power, which is positive and has at most 18 digits. */
  static long toDigits(double value, int power) {
    if (Math.abs(power) <= LARGEST_QUICK_POWER) {
      Pair scaled = new Pair(value, 0).timesPowerOfTen(power);
      double whole = Math.floor(scaled.head);
      double rest = (scaled.head - whole) + scaled.tail;
      double nearest = Math.floor(rest + 0.5);
      if (Math.abs(rest - nearest) < 0.5 - DOUBT) {
        return (long) whole + (long) nearest;
      }
    }
    long bits = Double.doubleToRawLongBits(value);
    int exponent = Math.max((int) (bits >> FRACTION_BITS), 1) - 1;
    BigInteger significand = BigInteger.valueOf(bits - ((long) exponent << FRACTION_BITS));
    return rounded(
        significand.multiply(BigInteger.TEN.pow(Math.max(power, 0))),
        BigInteger.TEN.pow(Math.max(-power, 0)),
        exponent + SMALLEST_EXPONENT);
  }

  /** above/below·2^shift, with a tie going to the even neighbour. */
  private static long rounded(BigInteger above, BigInteger below, int shift) {
    BigInteger divisor = timesPowerOfTwo(below, -shift);
    BigInteger[] division = timesPowerOfTwo(above, shift).divideAndRemainder(divisor);
    long quotient = division[0].longValue();
    int excess = division[1].shiftLeft(1).compareTo(divisor);
    return quotient + (excess > 0 ? 1 : excess == 0 ? quotient & 1 : 0);
  }

  /** Leaves a negative power to the other side of the fraction. */
  private static BigInteger timesPowerOfTwo(BigInteger number, int power) {
    return number.shiftLeft(Math.max(power, 0));
  }

  /** What rounding takes from a·b, by Dekker's splitting into halves. */
  private static double productError(double a, double b) {
    double aHead = upperHalf(a);
    double bHead = upperHalf(b);
    double aTail = a - aHead;
    double bTail = b - bHead;
    return ((aHead * bHead - a * b) + aHead * bTail + aTail * bHead) + aTail * bTail;
  }

  private static double upperHalf(double x) {
    double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  }

  private static double[] exactPowers() {
    double[] powers = new double[LAST_EXACT_POWER + 1];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = 10 * powers[i - 1];
    }
    return powers;
  }
}
