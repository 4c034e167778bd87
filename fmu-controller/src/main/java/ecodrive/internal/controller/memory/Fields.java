package ecodrive.internal.controller.memory;

import ecodrive.internal.text.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The rows of a CSV file with the two columns {@code name,value}. */
final class Fields {
  static final String HEADER = "name,value\n";

  private static final Pattern NEEDS_ESCAPE = Pattern.compile("^[ -]|[^A-Za-z0-9 ._-]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

  private final TextFile file;
  private final Map<String, String> values = new HashMap<>();

  Fields(TextFile file) {
    this.file = file;
    for (String line : file.text().lines().toList()) {
      int comma = line.indexOf(',');
      if (comma > 0) {
        values.putIfAbsent(line.substring(0, comma), line.substring(comma + 1));
      }
    }
  }

  static String row(String name, Object value) {
    return name + "," + value + "\n";
  }

  /** The CRC-32 of a text, as eight hexadecimal digits. */
  static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  /** A user's text as one ASCII cell that no spreadsheet takes for a formula. */
  static String escape(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(
            match -> {
              StringBuilder escaped = new StringBuilder();
              for (int i = match.start(); i < match.end(); i++) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(text.charAt(i)));
              }
              return Matcher.quoteReplacement(escaped.toString());
            });
  }

  static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(
            match -> {
              char plain = (char) HexFormat.fromHexDigits(match.group(1));
              return Matcher.quoteReplacement(String.valueOf(plain));
            });
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  String text(String name) {
    return get(name, Function.identity());
  }

  /** A number that must lie in a range, ends included. */
  double number(String name, double min, double max) {
    double value = get(name, Double::parseDouble);
    if (!(value >= min && value <= max)) {
      throw file.problem(name + " is " + value + ", outside " + min + " to " + max);
    }
    return value;
  }

  boolean flag(String name) {
    String value = text(name);
    if (!value.equals("true") && !value.equals("false")) {
      throw file.problem(name + " is " + TextFile.quote(value) + ", neither true nor false");
    }
    return value.equals("true");
  }

  /** A value, by a parser that throws {@link IllegalArgumentException} at text it cannot take. */
  <T> T get(String name, Function<String, T> parser) {
    String value = values.get(name);
    if (value == null) {
      throw file.problem("has no row " + name);
    }
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw file.problem(name + " cannot be " + TextFile.quote(value));
    }
  }
}
