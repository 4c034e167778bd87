package ecodrive.internal.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages text files, for fuzzing their readers. */
public final class Mutations {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> NUMBERS =
      List.of(
          "", "0", "-0", "-1", "9999", "1e308", "-1e308", "1e-320", "NaN", "inf", "1,000", "77");
  private static final String CHARACTERS = ",;\t \n\r\"'<>/&#%[]().-=e019\0\u00FF";

  private Mutations() {}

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
