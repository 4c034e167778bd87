package ecodrive.internal.controller.memory;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Random damage, for fuzzing. */
public final class Mutations {
  private static final List<String> WORDS =
      List.of("", ",", "\n", "-", "NaN", "Infinity", "E99", "E-400", "0", "9", "\\u", " ", "\"");

  private Mutations() {}

  /** The bytes with one bit flipped, or their end cut off, or a word in place of a few. */
  public static byte[] of(byte[] whole, Random random) {
    int at = random.nextInt(whole.length);
    int resume = at + 1;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(whole, 0, at);
    switch (random.nextInt(5)) {
      case 0 -> resume = whole.length;
      case 1, 2 -> out.write(whole[at] ^ (1 << random.nextInt(Byte.SIZE)));
      default -> {
        out.writeBytes(WORDS.get(random.nextInt(WORDS.size())).getBytes(StandardCharsets.UTF_8));
        resume = Math.min(whole.length, at + random.nextInt(20));
      }
    }
    out.write(whole, resume, whole.length - resume);
    return out.toByteArray();
  }
}
