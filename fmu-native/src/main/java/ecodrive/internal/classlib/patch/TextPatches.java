package ecodrive.internal.classlib.patch;

import ecodrive.internal.classlib.text.Charsets;
import ecodrive.internal.classlib.text.Formats;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What TeaVM's library lacks for text, does otherwise, or does only with large tables. */
public final class TextPatches {
  private static final String STRING = "java.lang.String";
  private static final String CHARSET = "java.nio.charset.Charset";

  /** The separators of Unicode beyond ASCII, without those that do not break. */
  private static final String WIDE_SPACES =
      "\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200A\u2028\u2029\u205F\u3000";

  private TextPatches() {}

  @Replaces(value = STRING, instance = true)
  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** TeaVM's unpacks its table of all characters, which is much of an FMU's start. */
  @Replaces("java.lang.Character")
  public static boolean isWhitespace(int character) {
    boolean control =
        (character >= '\t' && character <= '\r') || (character >= 0x1C && character <= ' ');
    return control
        || (character >= 0x1680 && character <= 0x3000 && WIDE_SPACES.indexOf(character) >= 0);
  }

  /** TeaVM's copies the text a character at a time, whether or not it holds the target. */
  @Replaces(value = STRING, instance = true)
  public static String replace(String text, CharSequence target, CharSequence replacement) {
    String sought = target.toString();
    int found = text.indexOf(sought);
    if (found < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    while (found >= 0) {
      result.append(text, copied, found).append(replacement);
      copied = found + sought.length();
      int from = found + Math.max(1, sought.length());
      found = from > text.length() ? -1 : text.indexOf(sought, from);
    }
    return result.append(text, copied, text.length()).toString();
  }

  @Replaces(value = STRING, instance = true)
  public static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(text.substring(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines.stream();
  }

  @Replaces(STRING)
  public static String format(String format, Object[] arguments) {
    return Formats.format(format, arguments);
  }

  @Replaces(STRING)
  public static String format(Locale locale, String format, Object[] arguments) {
    return Formats.format(format, arguments);
  }

  @Replaces(value = STRING, instance = true)
  public static byte[] getBytes(String text, Charset charset) {
    return Charsets.encode(charset.name(), text);
  }

  @Replaces(value = CHARSET, instance = true)
  public static CharBuffer decode(Charset charset, ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return CharBuffer.wrap(Charsets.decode(charset.name(), bytes, 0, bytes.length));
  }

  @Replaces(CHARSET)
  public static Charset forName(String name) {
    List<Charset> known =
        List.of(
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_16LE,
            StandardCharsets.US_ASCII,
            StandardCharsets.ISO_8859_1,
            new WholeTextCharset("UTF-32"),
            new WholeTextCharset("windows-1252"));
    for (Charset charset : known) {
      if (charset.name().equalsIgnoreCase(name)) {
        return charset;
      }
    }
    throw new UnsupportedCharsetException(name);
  }

  @Replaces("java.time.LocalDate")
  public static LocalDate parse(CharSequence text) {
    String date = text.toString();
    if (!date.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw new DateTimeException("'" + date + "' is not a date");
    }
    return LocalDate.of(
        Integer.parseInt(date.substring(0, 4)),
        Integer.parseInt(date.substring(5, 7)),
        Integer.parseInt(date.substring(8)));
  }

  /** One that {@link Charsets} decodes, but no stream. */
  private static final class WholeTextCharset extends Charset {
    WholeTextCharset(String name) {
      super(name, new String[0]);
    }

    @Override
    public boolean contains(Charset other) {
      return equals(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
      throw new UnsupportedOperationException("an FMU decodes " + name() + " only as a whole");
    }

    @Override
    public CharsetEncoder newEncoder() {
      throw new UnsupportedOperationException("an FMU cannot encode " + name());
    }
  }
}
