package ecodrive.internal.classlib.patch;

import org.teavm.interop.Import;
import org.teavm.interop.NoSideEffects;
import org.teavm.interop.Unmanaged;

/**
 * Java's operators, where C's crash or are undefined. The build calls these in their place. The
 * native ones are in operations.h.
 */
public final class Operations {
  private Operations() {}

  public static int divide(int a, int b) {
    return b == -1 ? -a : a / nonZero(b);
  }

  public static long divide(long a, long b) {
    return b == -1 ? -a : a / nonZero(b);
  }

  public static int remainder(int a, int b) {
    return b == -1 ? 0 : a % nonZero(b);
  }

  public static long remainder(long a, long b) {
    return b == -1 ? 0 : a % nonZero(b);
  }

  public static int lowerBits(int hash) {
    return hash & Integer.MAX_VALUE;
  }

  @Unmanaged
  @NoSideEffects
  @Import(name = "java_to_int")
  public static native int toInt(double x);

  @Unmanaged
  @NoSideEffects
  @Import(name = "java_to_long")
  public static native long toLong(double x);

  @Unmanaged
  @NoSideEffects
  @Import(name = "java_min")
  static native double min(double a, double b);

  @Unmanaged
  @NoSideEffects
  @Import(name = "java_max")
  static native double max(double a, double b);

  private static int nonZero(int divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
    return divisor;
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
    return divisor;
  }
}
