package ecodrive.internal.classlib.text;

import java.math.BigInteger;

/** Reads what {@link Double#parseDouble} reads, except hexadecimal numbers. */
public final class DoubleParser {
  private static final int DIGITS_IN_A_LONG = 18;
  private static final int LARGEST_POWER = 400;
  private static final int LARGEST_WRITTEN_EXPONENT = 100_000_000;

  private final String text;
  private int next;

  /** The digits without leading zeros, and the power of ten of the last one. */
  private final StringBuilder digits = new StringBuilder();

  private int power;

  private DoubleParser(String text) {
    this.text = text;
  }

  public static double parse(String text) {
    DoubleParser parser = new DoubleParser(text.trim());
    return parser.takeSign() * parser.magnitude();
  }

  private double magnitude() {
    if (text.startsWith("Infinity", next) && text.length() == next + "Infinity".length()) {
      return Double.POSITIVE_INFINITY;
    }
    if (text.startsWith("NaN", next) && text.length() == next + "NaN".length()) {
      return Double.NaN;
    }
    int count = takeDigits();
    if (take(".")) {
      power = -takeDigits();
    }
    require(count - power > 0);
    if (take("eE")) {
      power += takeSign() * takeExponent();
    }
    take("dDfF");
    require(next == text.length());
    return value();
  }

  private double value() {
    int leading = power + digits.length();
    if (digits.length() == 0 || leading < -LARGEST_POWER) {
      return 0;
    }
    if (leading > LARGEST_POWER) {
      return Double.POSITIVE_INFINITY;
    }
    if (digits.length() > DIGITS_IN_A_LONG) {
      return Scaling.toDouble(new BigInteger(digits.toString()), power);
    }
    long whole = 0;
    for (int i = 0; i < digits.length(); i++) {
      whole = 10 * whole + (digits.charAt(i) - '0');
    }
    return Scaling.toDouble(whole, power);
  }

  private int takeDigits() {
    int start = next;
    for (; atDigit(); next++) {
      if (digits.length() > 0 || text.charAt(next) != '0') {
        digits.append(text.charAt(next));
      }
    }
    return next - start;
  }

  private int takeExponent() {
    require(atDigit());
    int exponent = 0;
    for (; atDigit(); next++) {
      exponent = Math.min(10 * exponent + (text.charAt(next) - '0'), LARGEST_WRITTEN_EXPONENT);
    }
    return exponent;
  }

  private int takeSign() {
    if (take("-")) {
      return -1;
    }
    take("+");
    return 1;
  }

  private boolean take(String choices) {
    boolean found = next < text.length() && choices.indexOf(text.charAt(next)) >= 0;
    next += found ? 1 : 0;
    return found;
  }

  private boolean atDigit() {
    return next < text.length() && text.charAt(next) >= '0' && text.charAt(next) <= '9';
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new NumberFormatException(
          text.isEmpty() ? "empty String" : "For input string: \"" + text + "\"");
    }
  }
}
