package ecodrive.internal.classlib.text;

/**
 * A number that is not negative, as 0.digits·10^point.
 *
 * @param digits without zeros at either end, and so empty for zero
 */
public record Decimal(String digits, int point) {
  /** No two decimals of this length give the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private static final double DIGITS_PER_BIT = 0.3010299956639812;

  /** What {@link Double#toString} gives from Java 19 on. Java 17 sometimes gives a digit more. */
  public static String toString(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
    }
    String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
    Decimal decimal = shortest(Math.abs(value));
    int length = decimal.digits.length();
    if (decimal.point > -3 && decimal.point <= 7) {
      return sign + decimal.plain(Math.max(1, length - decimal.point));
    }
    String significand = new Decimal(decimal.digits, 1).plain(Math.max(1, length - 1));
    return sign + significand + "E" + (decimal.point - 1);
  }

  /** The fewest digits that read back as this finite value. */
  static Decimal shortest(double value) {
    if (value == 0) {
      return new Decimal("", 1);
    }
    int point = point(value);
    for (int length = value < 0x1p-1022 ? 2 : DISTINCT_DIGITS; ; length++) {
      int power = point - length;
      long nearest = Scaling.toDigits(value, -power);
      double readBack = Scaling.toDouble(nearest, power);
      if (readBack == value) {
        return of(nearest, power);
      }
      // Above a power of two the doubles lie further apart, so the far neighbour may still do.
      if (readBack < value && Scaling.toDouble(nearest + 1, power) == value) {
        return of(nearest + 1, power);
      }
    }
  }

  /** Rounded to so many digits, with a half going up. */
  Decimal rounded(int length) {
    if (length >= digits.length()) {
      return this;
    }
    if (length < 0) {
      return new Decimal("", 1);
    }
    long kept = length == 0 ? 0 : Long.parseLong(digits.substring(0, length));
    return of(kept + (digits.charAt(length) >= '5' ? 1 : 0), point - length);
  }

  /** Without an exponent, and cut or padded to so many decimals. */
  String plain(int decimals) {
    StringBuilder text = new StringBuilder();
    for (int i = Math.min(0, point - 1); i < point + decimals; i++) {
      if (i == point) {
        text.append('.');
      }
      text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
    }
    return text.toString();
  }

  private static Decimal of(long whole, int power) {
    if (whole == 0) {
      return new Decimal("", 1);
    }
    String text = Long.toString(whole);
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return new Decimal(text.substring(0, end), power + text.length());
  }

  private static int point(double value) {
    int exponent =
        value < 0x1p-1022 ? Math.getExponent(value * 0x1p60) - 60 : Math.getExponent(value);
    int atLeast = (int) Math.floor(exponent * DIGITS_PER_BIT) + 1;
    return value >= Scaling.toDouble(1, atLeast) ? atLeast + 1 : atLeast;
  }
}
