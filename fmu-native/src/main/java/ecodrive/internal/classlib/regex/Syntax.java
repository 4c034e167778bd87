package ecodrive.internal.classlib.regex;

import java.util.function.IntPredicate;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads the text of a regular expression: its characters, escapes and classes. */
final class Syntax {
  private static final String CONTROL_LETTERS = "tnrfae";
  private static final String CONTROLS = "\t\n\r\f\u0007\u001B";

  private final String text;
  private int next;

  Syntax(String regex) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < regex.length(); i++) {
      char c = regex.charAt(i);
      if (regex.startsWith(quoted ? "\\E" : "\\Q", i)) {
        quoted = !quoted;
        i++;
      } else if (quoted) {
        plain.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
      } else {
        plain.append(c);
        if (c == '\\' && i + 1 < regex.length()) {
          plain.append(regex.charAt(++i));
        }
      }
    }
    text = plain.toString();
  }

  boolean atEnd() {
    return next == text.length();
  }

  boolean at(String expected) {
    return text.startsWith(expected, next);
  }

  boolean take(String expected) {
    boolean found = at(expected);
    next += found ? expected.length() : 0;
    return found;
  }

  String takeThrough(String end) {
    int found = text.indexOf(end, next);
    if (found < 0) {
      throw problem("'" + end + "' is missing");
    }
    String taken = text.substring(next, found);
    next = found + end.length();
    return taken;
  }

  int takeCharacter() {
    if (atEnd()) {
      throw problem("It ends too early");
    }
    int c = text.codePointAt(next);
    next += Character.charCount(c);
    return c;
  }

  /** A class in brackets, an escape or a plain character. */
  IntPredicate takeSet(boolean anyCase) {
    return take("[") ? takeClass(anyCase) : takeMember(anyCase, false);
  }

  PatternSyntaxException problem(String what) {
    return new PatternSyntaxException(what + ", or an FMU lacks this syntax", text, next);
  }

  private IntPredicate takeClass(boolean anyCase) {
    boolean negated = take("^");
    IntPredicate members = takeUnion(anyCase);
    while (take("&&")) {
      members = members.and(takeUnion(anyCase));
    }
    take("]");
    return negated ? members.negate() : members;
  }

  private IntPredicate takeUnion(boolean anyCase) {
    IntPredicate members = c -> false;
    do {
      members = members.or(take("[") ? takeClass(anyCase) : takeMember(anyCase, true));
    } while (!at("]") && !at("&&"));
    return members;
  }

  private IntPredicate takeMember(boolean anyCase, boolean inClass) {
    if (at("\\") && next + 1 < text.length()) {
      char letter = text.charAt(next + 1);
      int lower = letter >= 'A' && letter <= 'Z' ? letter | ' ' : letter;
      if (lower == 'p' || CharacterSets.escaped(lower) != null) {
        next += 2;
        IntPredicate set = lower == 'p' ? takeNamed() : CharacterSets.escaped(lower);
        if (set == null) {
          throw problem("The name of a class is unknown");
        }
        return letter == lower ? set : set.negate();
      }
    }
    int first = takeLiteral();
    int last = inClass && !at("-]") && !at("-[") && take("-") ? takeLiteral() : first;
    IntPredicate range = c -> c >= first && c <= last;
    return anyCase ? CharacterSets.inAnyCase(range) : range;
  }

  private @Nullable IntPredicate takeNamed() {
    return CharacterSets.named(
        take("{") ? takeThrough("}") : String.valueOf((char) takeCharacter()));
  }

  private int takeLiteral() {
    if (!take("\\")) {
      return takeCharacter();
    }
    int c = takeCharacter();
    if (c == 'u' || c == 'x') {
      int start = next;
      next = Math.min(text.length(), next + (c == 'u' ? 4 : 2));
      return Integer.parseInt(text.substring(start, next), 16);
    }
    if (CONTROL_LETTERS.indexOf(c) >= 0) {
      return CONTROLS.charAt(CONTROL_LETTERS.indexOf(c));
    }
    if (c < 0x80 && Character.isLetterOrDigit(c)) {
      throw problem("An escape is unknown");
    }
    return c;
  }
}
