package ecodrive.internal.master.slave;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps with a misspelt name. */
public final class Names {
  private static final int MOST_SUGGESTIONS = 3;

  /** Longer names are not compared, which takes time in proportion to both lengths. */
  private static final int LONGEST_NAME = 200;

  private Names() {}

  /** The end of a message: "; did you mean ...?", or "; " and the advice if nothing is near. */
  public static String suggest(String wrong, Collection<String> known, String advice) {
    String wanted = wrong.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, wanted.length() / 4);
    List<String> near =
        known.stream()
            .filter(name -> remoteness(wanted, name) <= allowed)
            .sorted(Comparator.comparingInt(name -> remoteness(wanted, name)))
            .toList();
    if (near.isEmpty()) {
      return "; " + advice;
    }
    int least = remoteness(wanted, near.get(0));
    List<String> nearest =
        near.stream()
            .filter(name -> remoteness(wanted, name) == least)
            .limit(MOST_SUGGESTIONS)
            .toList();
    return "; did you mean " + String.join(" or ", nearest) + "?";
  }

  /** How far a name, or its part after the last dot, is from what was typed. */
  private static int remoteness(String wanted, String name) {
    if (Math.max(wanted.length(), name.length()) > LONGEST_NAME) {
      return Integer.MAX_VALUE;
    }
    String whole = name.toLowerCase(Locale.ROOT);
    String tail = whole.substring(whole.lastIndexOf('.') + 1);
    int edits = Math.min(editDistance(wanted, whole), editDistance(wanted, tail));
    return wanted.length() > 3 && whole.contains(wanted) ? Math.min(1, edits) : edits;
  }

  private static int editDistance(String from, String to) {
    int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, 1 + Math.min(previous[j], row[j - 1]));
      }
      previous = row;
    }
    return previous[to.length()];
  }
}
