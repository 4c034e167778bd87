package ecodrive.internal.classlib.java.lang;

import ecodrive.internal.classlib.math.Exponentials;
import ecodrive.internal.classlib.math.InverseTrigonometry;
import ecodrive.internal.classlib.math.Logarithms;
import ecodrive.internal.classlib.math.Powers;
import ecodrive.internal.classlib.math.Roots;
import ecodrive.internal.classlib.math.Trigonometry;

/** The functions for which an FMU has the JVM's bits. */
@SuppressWarnings("JavaLangClash") // It stands in for that class.
public final class StrictMath {
  private StrictMath() {}

  public static double exp(double x) {
    return Exponentials.exp(x);
  }

  public static double expm1(double x) {
    return Exponentials.expm1(x);
  }

  public static double tanh(double x) {
    return Exponentials.tanh(x);
  }

  public static double log(double x) {
    return Logarithms.log(x);
  }

  public static double log1p(double x) {
    return Logarithms.log1p(x);
  }

  public static double pow(double x, double y) {
    return Powers.pow(x, y);
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static double cbrt(double x) {
    return Roots.cbrt(x);
  }

  public static double hypot(double x, double y) {
    return Roots.hypot(x, y);
  }

  public static double sin(double x) {
    return Trigonometry.sin(x);
  }

  public static double cos(double x) {
    return Trigonometry.cos(x);
  }

  public static double tan(double x) {
    return Trigonometry.tan(x);
  }

  public static double asin(double x) {
    return InverseTrigonometry.asin(x);
  }

  public static double atan(double x) {
    return InverseTrigonometry.atan(x);
  }

  public static double atan2(double y, double x) {
    return InverseTrigonometry.atan2(y, x);
  }
}
