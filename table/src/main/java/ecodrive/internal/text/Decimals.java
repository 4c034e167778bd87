package ecodrive.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as text, whatever the default locale is. */
public final class Decimals {
  /** Stricter than Java, which also takes "1d", "0x1p3" and "NaN". */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final char TYPOGRAPHIC_MINUS = '\u2212';
  private static final int LONGEST_NUMBER = 400;

  private Decimals() {}

  /** The value of a finite number with a decimal point; NaN for any other text. */
  public static double parse(String text) {
    String plain = text.replace(TYPOGRAPHIC_MINUS, '-');
    if (plain.length() > LONGEST_NUMBER || !NUMBER.matcher(plain).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Whether a comma could mark decimals as well as thousands, as in 1,700. */
  public static boolean hasAmbiguousComma(String text) {
    return THOUSANDS_OR_DECIMALS.matcher(text).matches();
  }

  /** Text without an exponent that reads back as exactly this finite value. */
  public static String exact(double value) {
    if (value == 0) {
      return Double.compare(value, 0) < 0 ? "-0" : "0";
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A value for a person to read, with at most so many decimals. */
  public static String rounded(double value, int decimals) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
