package ecodrive.internal.classlib.text;

import java.util.Locale;

/**
 * {@link String#format} in the root locale, for the conversions s, d, x, X, f, e, c, b, n and %,
 * with the flags "-+0," and a width and a precision.
 */
public final class Formats {
  private static final int DEFAULT_PRECISION = 6;
  private static final int GROUP = 3;

  private final String format;
  private int next;
  private String flags = "";

  private Formats(String format) {
    this.format = format;
  }

  public static String format(String format, Object... arguments) {
    return new Formats(format).fill(arguments);
  }

  private String fill(Object[] arguments) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    while (next < format.length()) {
      char c = format.charAt(next++);
      if (c != '%') {
        text.append(c);
        continue;
      }
      flags = take("-+0,");
      int width = number(0);
      int precision = take(".").isEmpty() ? -1 : number(-1);
      char conversion = format.charAt(next++);
      if (conversion == '%' || conversion == 'n') {
        text.append(conversion == '%' ? '%' : '\n');
      } else {
        text.append(padded(converted(conversion, precision, arguments[used++]), width));
      }
    }
    return text.toString();
  }

  private String converted(char conversion, int precision, Object argument) {
    return switch (conversion) {
      case 's', 'c', 'b' -> {
        String text = String.valueOf(argument);
        yield precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
      }
      case 'd' -> whole(((Number) argument).longValue());
      case 'x' -> hexadecimal(argument);
      case 'X' -> hexadecimal(argument).toUpperCase(Locale.ROOT);
      case 'f', 'e' ->
          real(
              ((Number) argument).doubleValue(),
              conversion == 'e',
              precision < 0 ? DEFAULT_PRECISION : precision);
      default ->
          throw new UnsupportedOperationException(
              "an FMU cannot format %" + conversion + ", as in '" + format + "'");
    };
  }

  private static String hexadecimal(Object argument) {
    return argument instanceof Integer whole
        ? Integer.toHexString(whole)
        : Long.toHexString((Long) argument);
  }

  private String real(double value, boolean scientific, int decimals) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String sign = sign(Double.doubleToRawLongBits(value) < 0);
    if (Double.isInfinite(value)) {
      return sign + "Infinity";
    }
    Decimal exact = Decimal.shortest(Math.abs(value));
    if (!scientific) {
      return sign + grouped(exact.rounded(exact.point() + decimals).plain(decimals));
    }
    Decimal rounded = exact.rounded(1 + decimals);
    int exponent = Math.abs(rounded.point() - 1);
    String marker = (rounded.point() < 1 ? "e-" : "e+") + (exponent < 10 ? "0" : "");
    return sign + new Decimal(rounded.digits(), 1).plain(decimals) + marker + exponent;
  }

  private String whole(long value) {
    return sign(value < 0) + grouped(Long.toString(value).substring(value < 0 ? 1 : 0));
  }

  private String sign(boolean negative) {
    return negative ? "-" : flags.contains("+") ? "+" : "";
  }

  private String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int point = number.contains(".") ? number.indexOf('.') : number.length();
    for (int i = point - GROUP; i > 0 && flags.contains(","); i -= GROUP) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  private String padded(String text, int width) {
    int missing = Math.max(0, width - text.length());
    if (flags.contains("-")) {
      return text + " ".repeat(missing);
    }
    if (flags.contains("0") && !text.endsWith("NaN") && !text.endsWith("Infinity")) {
      int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
      return text.substring(0, sign) + "0".repeat(missing) + text.substring(sign);
    }
    return " ".repeat(missing) + text;
  }

  private int number(int absent) {
    String digits = take("0123456789");
    return digits.isEmpty() ? absent : Integer.parseInt(digits);
  }

  private String take(String choices) {
    int start = next;
    while (choices.indexOf(format.charAt(next)) >= 0) {
      next++;
    }
    return format.substring(start, next);
  }
}
