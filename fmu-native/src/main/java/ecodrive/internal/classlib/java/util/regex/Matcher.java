package ecodrive.internal.classlib.java.util.regex;

import ecodrive.internal.classlib.regex.Regex;
import ecodrive.internal.classlib.regex.Search;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the matches of a {@link Pattern} in one text. */
public final class Matcher implements MatchResult {
  private final Regex regex;
  private final String text;
  private final Search search;
  private int @Nullable [] bounds;
  private int nextStart;
  private int lastEnd;

  Matcher(Regex regex, String text) {
    this.regex = regex;
    this.text = text;
    search = new Search(regex, text);
  }

  public static String quoteReplacement(String literal) {
    return literal.replace("\\", "\\\\").replace("$", "\\$");
  }

  public boolean matches() {
    return attempt(0, true);
  }

  public boolean lookingAt() {
    return attempt(0, false);
  }

  public boolean find() {
    bounds = null;
    for (; nextStart <= text.length(); nextStart++) {
      boolean withinPair =
          nextStart > 0 && Character.isSupplementaryCodePoint(text.codePointAt(nextStart - 1));
      if (!withinPair && attempt(nextStart, false)) {
        return true;
      }
    }
    return false;
  }

  public boolean find(int start) {
    nextStart = start;
    lastEnd = start;
    return find();
  }

  public Matcher reset() {
    bounds = null;
    nextStart = 0;
    lastEnd = 0;
    return this;
  }

  public MatchResult toMatchResult() {
    Matcher copy = new Matcher(regex, text);
    copy.bounds = bounds;
    return copy;
  }

  public Stream<MatchResult> results() {
    return Stream.generate(this::find).takeWhile(found -> found).map(found -> toMatchResult());
  }

  public String replaceAll(String replacement) {
    return replace(match -> replacement, Integer.MAX_VALUE);
  }

  public String replaceAll(Function<MatchResult, String> replacer) {
    return replace(replacer, Integer.MAX_VALUE);
  }

  public String replaceFirst(String replacement) {
    return replace(match -> replacement, 1);
  }

  @Override
  public int start() {
    return start(0);
  }

  @Override
  public int start(int group) {
    return bound(group, 0);
  }

  @Override
  public int end() {
    return end(0);
  }

  @Override
  public int end(int group) {
    return bound(group, 1);
  }

  @Override
  public String group() {
    return text.substring(start(), end());
  }

  @Override
  public @Nullable String group(int group) {
    return end(group) < 0 ? null : text.substring(start(group), end(group));
  }

  @Override
  public int groupCount() {
    return regex.groupCount();
  }

  private boolean attempt(int start, boolean toTheEnd) {
    bounds = search.matchAt(start, toTheEnd, lastEnd) ? search.bounds() : null;
    if (bounds != null) {
      lastEnd = end();
      nextStart = Math.max(end(), start + 1);
    }
    return bounds != null;
  }

  private int bound(int group, int side) {
    if (bounds == null) {
      throw new IllegalStateException("No match found");
    }
    return bounds[2 * Objects.checkIndex(group, groupCount() + 1) + side];
  }

  private String replace(Function<MatchResult, String> replacer, int most) {
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    reset();
    for (int count = 0; count < most && find(); count++) {
      replaced.append(text, done, start());
      expand(replacer.apply(this), replaced);
      done = end();
    }
    return replaced.append(text, done, text.length()).toString();
  }

  /** A dollar sign and one digit stand for a group. */
  private void expand(String replacement, StringBuilder into) {
    for (int i = 0; i < replacement.length(); i++) {
      char c = replacement.charAt(i);
      if (c == '$') {
        into.append(Objects.requireNonNullElse(group(replacement.charAt(++i) - '0'), ""));
      } else {
        into.append(c == '\\' ? replacement.charAt(++i) : c);
      }
    }
  }
}
