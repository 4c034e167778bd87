package ecodrive.internal.classlib.system;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/** Text as C holds it: UTF-8, ended by a NUL. */
public final class CStrings {
  private CStrings() {}

  public static byte[] of(String text) {
    return (text + '\0').getBytes(StandardCharsets.UTF_8);
  }

  /** Null unless it is UTF-8. */
  public static @Nullable String read(Address text) {
    String decoded = readAnyway(text);
    return decoded.indexOf('\uFFFD') < 0 ? decoded : null;
  }

  public static String readAnyway(Address text) {
    int length = 0;
    while (text.add(length).getByte() != 0) {
      length++;
    }
    return new String(bytes(text, length), StandardCharsets.UTF_8);
  }

  public static byte[] bytes(Address start, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = start.add(i).getByte();
    }
    return bytes;
  }
}
