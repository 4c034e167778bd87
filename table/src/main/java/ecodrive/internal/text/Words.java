package ecodrive.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** Phrases for messages. */
public final class Words {
  private Words() {}

  /** "1 stop" or "4 stops". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Indented lines for a summary, with a label in front of the first. */
  public static List<String> labelled(String label, List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> "  %-9s %s".formatted(i == 0 ? label : "", lines.get(i)))
        .toList();
  }
}
