package ecodrive.internal.classlib.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The sets of characters that a regular expression can name. */
final class CharacterSets {
  /**
   * Unicode's general categories, two letters each, at the numbers of {@link Character#getType}.
   */
  private static final String CATEGORIES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

  private static final String HORIZONTAL_SPACE =
      "\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000";

  private CharacterSets() {}

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** That of an escape such as \d, in lower case; null if the letter names none. */
  static @Nullable IntPredicate escaped(int letter) {
    return switch (letter) {
      case 'd' -> ranges("09");
      case 's' -> ranges("\t\r  ");
      case 'w' -> ranges("09AZ__az");
      case 'h' -> ranges(HORIZONTAL_SPACE);
      default -> null;
    };
  }

  /** That of \p{name}; null if the name is unknown. */
  static @Nullable IntPredicate named(String name) {
    return switch (name) {
      case "Alpha" -> ranges("AZaz");
      case "Alnum" -> ranges("09AZaz");
      case "Digit" -> ranges("09");
      case "XDigit" -> ranges("09AFaf");
      case "Punct" -> ranges("!/:@[`{~");
      case "Space" -> ranges("\t\r  ");
      case "Cntrl" -> ranges("\0\u001F\u007F\u007F");
      default -> category(name);
    };
  }

  /** Like the JDK without UNICODE_CASE, it knows the cases of ASCII only. */
  static IntPredicate inAnyCase(IntPredicate set) {
    return c -> set.test(c) || ((c | ' ') >= 'a' && (c | ' ') <= 'z' && set.test(c ^ ' '));
  }

  private static @Nullable IntPredicate category(String name) {
    int types = 0;
    for (int type = 0; type < CATEGORIES.length() / 2; type++) {
      boolean fits =
          (name.length() == 1 || name.length() == 2) && CATEGORIES.startsWith(name, 2 * type);
      types |= fits ? 1 << type : 0;
    }
    int chosen = types;
    return chosen == 0 ? null : c -> ((chosen >> Character.getType(c)) & 1) != 0;
  }

  /** The first and the last character of each range, in turn. */
  private static IntPredicate ranges(String ends) {
    return c -> {
      for (int i = 0; i < ends.length(); i += 2) {
        if (c >= ends.charAt(i) && c <= ends.charAt(i + 1)) {
          return true;
        }
      }
      return false;
    };
  }
}
