package ecodrive.internal.table;

import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes with a letter for the hemisphere, or with minutes and seconds. */
final class Coordinate {
  private static final String NUMBER = "(\\d++(?:[.,]\\d++(?:E[-+]\\d++)?)?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([NSEWO]?) *+([-+]?)%s *+[°º]?(?: *+%s *+['′]?(?: *+%s *+(?:[\"″]|'')?)?)? *+([NSEWO]?)"
              .formatted(NUMBER, NUMBER, NUMBER));
  private static final Pattern NORTH_SOUTH =
      Pattern.compile("n(or)?s|northsouth|lat(itude)?(dir|direction|hemi|hemisphere|ref|ns)");
  private static final Pattern EAST_WEST =
      Pattern.compile("e(or)?w|eastwest|long?(itude)?(dir|direction|hemi|hemisphere|ref|ew)");

  private Coordinate() {}

  /** The signed degrees in a cell. */
  static Optional<Cell> parse(String text, Quantity quantity) {
    Optional<Cell> plain = Cell.parse(text).filter(cell -> cell.suffix().isEmpty());
    Matcher form = FORM.matcher(text.toUpperCase(Locale.ROOT));
    if (plain.isPresent() || !form.matches()) {
      return plain.or(() -> Cell.parse(text));
    }
    String letter = form.group(1) + form.group(6);
    double minutes = number(form.group(4)) + number(form.group(5)) / 60;
    if (minutes >= 60 || !(letter.isEmpty() || isHemisphere(letter, quantity))) {
      return Optional.empty();
    }
    double degrees = number(form.group(3)) + minutes / 60;
    // Receivers write degrees and minutes in one number, as 4807.038 or 00931.2.
    if (form.group(3).split("[.,]", -1)[0].length() >= 4 && degrees % 100 < 60) {
      degrees = Math.floor(degrees / 100) + degrees % 100 / 60;
    }
    boolean negative = form.group(2).equals("-") || letter.equals("S") || letter.equals("W");
    // O is east in German and west in French.
    return letter.equals("O")
        ? Optional.empty()
        : Optional.of(new Cell(negative ? -degrees : degrees, Cell.NO_MARK, false, ""));
  }

  /** Whether a cell is nothing but the hemisphere of a latitude or a longitude. */
  static boolean isHemisphere(String text, Quantity quantity) {
    List<String> words =
        quantity.equals(Quantity.LATITUDE)
            ? List.of("n", "s", "north", "south")
            : List.of("e", "w", "o", "east", "west");
    return text.length() <= 5 && words.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The column that may hold the hemisphere of another: the one named so, or else the next. */
  static int hemisphereColumn(List<String> names, int column, Quantity quantity) {
    Pattern pattern = quantity.equals(Quantity.LATITUDE) ? NORTH_SOUTH : EAST_WEST;
    for (int i = 0; i < names.size(); i++) {
      if (i != column && pattern.matcher(Heading.compact(names.get(i))).matches()) {
        return i;
      }
    }
    return column + 1;
  }

  private static double number(@Nullable String text) {
    return text == null ? 0 : Decimals.parse(text.replace(',', '.'));
  }
}
