package ecodrive.internal.classlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.classlib.java.util.regex.Pattern;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  private static final List<String> PATTERNS =
      List.of(
          "[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?",
          "(a|ab)(c|bcd)?(.*)",
          "(?i)^\\s*A[^b-d]{1,3}?$",
          "(?m)^(\\w+)(?:,|$)",
          "(?s)(.*?)\\b(e+)\\B",
          "(?<=a|1,)[\\p{L}&&[^b]](?!c)",
          "(?<!\\d)\\.(?=\\S)",
          "(?:a*)*b|(?>a|ab)c",
          "(?:a,?){2,3}+\\Z",
          "\\Q.-\\E|[\\p{Cc}\\h\\]-]",
          "(?i:e)(?:\\P{N}\\W){2}\\z",
          ",|",
          "([.,a])b?(?:\\1[a-e])*",
          "\\G[^,]++,(\\s++|$)?",
          "\\u00FC\\x61?|\\A\\p{Punct}");
  private static final List<String> PIECES =
      List.of("a", "a", "b", "c", "d", "e", "E", "1", ".", ",", "-", " ", "\n", "\r\n", "ü", "]");

  @Test
  void matchesGroupsSplitsAndReplacementsAreThoseOfTheJdk() {
    Random random = new Random(3);
    for (String regex : PATTERNS) {
      java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(regex);
      Pattern ours = Pattern.compile(regex);
      for (int i = 0; i < 1500; i++) {
        String text =
            random
                .ints(random.nextInt(9), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        int limit = i % 4 - 1;
        assertThat(
                List.of(
                    ours.matcher(text).matches(),
                    ours.matcher(text).lookingAt(),
                    groups(ours.matcher(text).results()),
                    ours.matcher(text).replaceAll("<$0\\$>"),
                    List.of(ours.split(text, limit))))
            .as("%s in '%s'", regex, text)
            .isEqualTo(
                List.of(
                    theirs.matcher(text).matches(),
                    theirs.matcher(text).lookingAt(),
                    groups(theirs.matcher(text).results()),
                    theirs.matcher(text).replaceAll("<$0\\$>"),
                    List.of(theirs.split(text, limit))));
      }
    }
  }

  @Test
  void aCharacterBeyondTheFirstPlaneIsOneCharacter() {
    assertThat(Pattern.compile("(.*)[^a]a").matcher("🚗🚗a").replaceAll("$1")).isEqualTo("🚗");
  }

  @Test
  void aLongTextNeedsNoDeepStack() {
    assertThat(Pattern.matches("(?:[^,]|,a)*?(?:b,)+", "a,a".repeat(100_000) + "b,")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\R", "(?<name>a)", "(?x)a", "\\p{IsGreek}", "(a", "a)", "[a", "*"})
  void whatItDoesNotKnowIsRefused(String regex) {
    assertThatThrownBy(() -> Pattern.compile(regex)).isInstanceOf(PatternSyntaxException.class);
  }

  private static List<String> groups(Stream<MatchResult> matches) {
    return matches
        .flatMap(
            match ->
                IntStream.rangeClosed(0, match.groupCount())
                    .mapToObj(i -> match.start(i) + match.group(i)))
        .toList();
  }
}
