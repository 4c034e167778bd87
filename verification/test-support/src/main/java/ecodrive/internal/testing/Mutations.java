package ecodrive.internal.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages files and saved states, for fuzzing their readers. */
public final class Mutations {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> NUMBERS =
      List.of(
          "", "0", "-0", "-1", "9999", "1e308", "-1e308", "1e-320", "NaN", "inf", "1,000", "77");
  private static final String CHARACTERS = ",;\t \n\r\"'<>/&#%[]().-=e019\0\u00FF";
  private static final List<String> WORDS =
      List.of("", ",", "\n", "-", "NaN", "Infinity", "E99", "E-400", "0", "9", "\\u", " ", "\"");

  private Mutations() {}

  /** The bytes with one bit flipped, or their end cut off, or a word in place of a few. */
  public static byte[] ofBytes(byte[] whole, Random random) {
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

  /** The bytes of ASCII text after one to four random changes. */
  public static byte[] ofText(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(4); i >= 0 && !damaged.isEmpty(); i--) {
      int start = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), start + 1 + random.nextInt(30));
      switch (random.nextInt(8)) {
        case 0 -> damaged.delete(start, end);
        case 1 -> damaged.insert(start, damaged.substring(start, end));
        case 2 -> damaged.setCharAt(start, (char) random.nextInt(256));
        case 3 -> damaged.insert(start, CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
        case 4 -> damaged.setLength(end);
        default -> replaceNumber(damaged, random);
      }
    }
    return damaged.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void replaceNumber(StringBuilder text, Random random) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    if (!numbers.isEmpty()) {
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      text.replace(number.start(), number.end(), NUMBERS.get(random.nextInt(NUMBERS.size())));
    }
  }
}
