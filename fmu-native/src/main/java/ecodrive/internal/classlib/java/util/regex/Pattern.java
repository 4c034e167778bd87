package ecodrive.internal.classlib.java.util.regex;

import ecodrive.internal.classlib.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A regular expression. TeaVM's own recurses for each character, and overflows on a long line. */
public final class Pattern {
  private static final Map<String, Pattern> RECENT = new HashMap<>();
  private static final int MOST_RECENT = 64;

  private final String text;
  private final Regex regex;

  private Pattern(String text, int flags) {
    this.text = text;
    regex = new Regex(text, flags);
  }

  /** Methods of String compile theirs at every call, so the patterns are kept. */
  public static Pattern compile(String text) {
    if (RECENT.size() == MOST_RECENT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(text, unused -> new Pattern(text, 0));
  }

  public static Pattern compile(String text, int flags) {
    return new Pattern(text, flags);
  }

  public static boolean matches(String regex, CharSequence input) {
    return compile(regex).matcher(input).matches();
  }

  public static String quote(String literal) {
    return "\\Q" + literal.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }

  public Matcher matcher(CharSequence input) {
    return new Matcher(regex, input.toString());
  }

  public String[] split(CharSequence input) {
    return split(input, 0);
  }

  public String[] split(CharSequence input, int limit) {
    String whole = input.toString();
    List<String> parts = new ArrayList<>();
    int start = 0;
    if (isOneCharacter()) {
      for (int end = whole.indexOf(text);
          parts.size() + 1 != limit && end >= 0;
          end = whole.indexOf(text, start)) {
        parts.add(whole.substring(start, end));
        start = end + 1;
      }
    } else {
      for (Matcher matcher = matcher(whole); parts.size() + 1 != limit && matcher.find(); ) {
        if (matcher.end() > 0) {
          parts.add(whole.substring(start, matcher.start()));
          start = matcher.end();
        }
      }
    }
    parts.add(whole.substring(start));
    while (limit == 0 && start > 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return parts.toArray(new String[0]);
  }

  /** A usual separator, which needs no matcher. */
  private boolean isOneCharacter() {
    return text.length() == 1 && ",;: \t\n".contains(text);
  }

  public Stream<String> splitAsStream(CharSequence input) {
    return Arrays.stream(split(input));
  }

  public String pattern() {
    return text;
  }

  @Override
  public String toString() {
    return text;
  }
}
