package ecodrive.internal.runtime.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What the generated files have in common. */
final class Text {
  private static final int SMALLEST_PLAIN_EXPONENT = -3;
  private static final int LARGEST_PLAIN_EXPONENT = 5;

  private Text() {}

  /** For XML and HTML, between tags or between double quotes. */
  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A start value or a limit, as XML Schema spells it. */
  static String literal(Object value) {
    return value instanceof Double real ? shortest(real) : value.toString();
  }

  /** Double.toString differs between Java 17 and 19, and the generated files must not. */
  private static String shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded = BigDecimal.ZERO;
    for (int digits = 1; Double.parseDouble(rounded.toString()) != value; digits++) {
      rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A template from this package's resources. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Text.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
