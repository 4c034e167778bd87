package ecodrive.internal.classlib.text;

import java.util.Arrays;

/** Decodes and encodes whole texts as the JDK does, with the same replacements for bad bytes. */
public final class Charsets {
  private static final char UNDECODABLE = '\uFFFD';
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** The characters from 0x80 to 0x9F, where windows-1252 differs from ISO-8859-1. */
  private static final String WINDOWS_1252 =
      "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

  private final byte[] bytes;
  private final int end;
  private final char[] text;
  private int next;
  private int length;

  private Charsets(byte[] bytes, int start, int end, int bytesPerChar) {
    this.bytes = bytes;
    this.end = end;
    next = start;
    text = new char[(end - start + bytesPerChar - 1) / bytesPerChar];
  }

  public static char[] decode(String charset, byte[] bytes, int start, int end) {
    boolean wide = charset.startsWith("UTF-16") || charset.startsWith("UTF-32");
    Charsets decoder = new Charsets(bytes, start, end, wide ? 2 : 1);
    switch (charset) {
      case "UTF-8" -> decoder.readUtf8();
      case "UTF-16" -> decoder.readUtf16(decoder.takeByteOrder(2));
      case "UTF-16BE", "UTF-16LE" -> decoder.readUtf16(charset.endsWith("BE"));
      case "UTF-32" -> decoder.readUtf32(decoder.takeByteOrder(4));
      case "US-ASCII" -> decoder.readSingleBytes(String.valueOf(UNDECODABLE).repeat(0x80));
      case "ISO-8859-1" -> decoder.readSingleBytes("");
      case "windows-1252" -> decoder.readSingleBytes(WINDOWS_1252);
      default -> throw new UnsupportedOperationException("an FMU cannot decode " + charset);
    }
    char[] text = decoder.text;
    return decoder.length == text.length ? text : Arrays.copyOf(text, decoder.length);
  }

  public static byte[] encode(String charset, String text) {
    int largest =
        switch (charset) {
          case "UTF-8" -> Character.MAX_CODE_POINT;
          case "ISO-8859-1" -> 0xFF;
          case "US-ASCII" -> 0x7F;
          default -> throw new UnsupportedOperationException("an FMU cannot encode " + charset);
        };
    byte[] bytes = new byte[3 * text.length()];
    int length = 0;
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      i += Character.charCount(code);
      if (code > largest || isSurrogate(code)) {
        bytes[length++] = '?';
      } else if (code < 0x80 || largest <= 0xFF) {
        bytes[length++] = (byte) code;
      } else {
        int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        bytes[length++] = (byte) ((0xFF80 >> following) | (code >> (6 * following)));
        while (--following >= 0) {
          bytes[length++] = (byte) (0x80 | ((code >> (6 * following)) & 0x3F));
        }
      }
    }
    return Arrays.copyOf(bytes, length);
  }

  private void readSingleBytes(String from0x80) {
    while (next < end) {
      int code = bytes[next++] & 0xFF;
      boolean listed = code >= 0x80 && code - 0x80 < from0x80.length();
      text[length++] = listed ? from0x80.charAt(code - 0x80) : (char) code;
    }
  }

  private void readUtf8() {
    while (next < end) {
      int first = bytes[next++] & 0xFF;
      if (first < 0x80) {
        text[length++] = (char) first;
      } else {
        append(first < 0xC2 || first > 0xF4 ? UNDECODABLE : utf8Sequence(first));
      }
    }
  }

  /** A broken sequence ends before the first byte that cannot continue it. */
  private int utf8Sequence(int first) {
    int following = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    int highest = first == 0xF4 ? 0x8F : 0xBF;
    int code = first & (0x3F >> following);
    for (; following > 0; following--) {
      int unit = next < end ? bytes[next] & 0xFF : 0;
      if (unit < lowest || unit > highest) {
        return UNDECODABLE;
      }
      next++;
      code = (code << 6) | (unit & 0x3F);
      lowest = 0x80;
      highest = 0xBF;
    }
    return isSurrogate(code) ? UNDECODABLE : code;
  }

  private void readUtf16(boolean bigEndian) {
    while (next < end) {
      char unit = (char) takeUnit(2, bigEndian);
      if (Character.isHighSurrogate(unit)) {
        char second = (char) takeUnit(2, bigEndian);
        append(
            Character.isLowSurrogate(second) ? Character.toCodePoint(unit, second) : UNDECODABLE);
      } else {
        append(Character.isLowSurrogate(unit) ? UNDECODABLE : unit);
      }
    }
  }

  private void readUtf32(boolean bigEndian) {
    while (next < end) {
      int code = takeUnit(4, bigEndian);
      append(code >= 0 && code <= Character.MAX_CODE_POINT ? code : UNDECODABLE);
    }
  }

  /** Whether the text is big-endian, as it is without a mark. */
  private boolean takeByteOrder(int size) {
    int start = next;
    if (takeUnit(size, false) == BYTE_ORDER_MARK) {
      return false;
    }
    next = start;
    if (takeUnit(size, true) != BYTE_ORDER_MARK) {
      next = start;
    }
    return true;
  }

  private int takeUnit(int size, boolean bigEndian) {
    if (end - next < size) {
      next = end;
      return UNDECODABLE;
    }
    int unit = 0;
    for (int i = 0; i < size; i++) {
      unit |= (bytes[next++] & 0xFF) << (Byte.SIZE * (bigEndian ? size - 1 - i : i));
    }
    return unit;
  }

  private void append(int code) {
    if (code > Character.MAX_VALUE) {
      text[length++] = Character.highSurrogate(code);
      text[length++] = Character.lowSurrogate(code);
    } else {
      text[length++] = (char) code;
    }
  }

  private static boolean isSurrogate(int code) {
    return code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
  }
}
