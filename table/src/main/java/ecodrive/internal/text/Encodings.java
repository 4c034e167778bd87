package ecodrive.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds out how text was encoded. */
final class Encodings {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final int SAMPLED_BYTES = 512;

  private Encodings() {}

  /** The text, without byte-order marks, and with line feeds as its line ends. */
  static String decode(byte[] bytes) {
    Charset charset = unicodeForm(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8)
        && text.indexOf(UNDECODABLE) >= 0
        && !text.startsWith(BYTE_ORDER_MARK)) {
      // Numbers and the names we look for are ASCII, so the wrong code page changes no value.
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    String plain =
        text.replace(BYTE_ORDER_MARK, "")
            .replace(DOS_END_OF_FILE, "")
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    // Some GPS loggers pad each cell to its width with zero bytes.
    return plain.indexOf(0) < 0 ? plain : plain.replaceAll("(?<!\\x00)\\x00{1,16}(?=[,\n])", "");
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by the zero byte of each ASCII character.
    if (mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static boolean mostlyZero(byte[] bytes, int firstOfEveryOther) {
    int sampled = Math.min(bytes.length, SAMPLED_BYTES);
    int zeros = 0;
    for (int i = firstOfEveryOther; i < sampled; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > sampled / 4;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
