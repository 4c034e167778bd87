package ecodrive.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a column says.
 *
 * @param text the name as the file has it
 * @param unitText the part that stands for the unit, known or not; empty if there is none
 * @param preference which of the quantity's names it has, from 0 for the most preferred
 */
record Heading(String text, Quantity quantity, String unitText, int preference) {
  private static final int LONGEST_NAME = 100;
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern WORD_END =
      Pattern.compile("[\\s_,./:-]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=[%\u00B0\u2030])");

  /** Names, mostly FASTSim's, that are little more than a unit. */
  private static final Map<String, String> SHORTHANDS =
      Map.ofEntries(
          Map.entry("cycsecs", "time [s]"),
          Map.entry("cyclesec", "time [s]"),
          Map.entry("timesrawfacilities", "time [s]"),
          Map.entry("seconds", "time [s]"),
          Map.entry("secs", "time [s]"),
          Map.entry("sec", "time [s]"),
          Map.entry("cycmps", "speed [m/s]"),
          Map.entry("mps", "speed [m/s]"),
          Map.entry("kph", "speed [km/h]"),
          Map.entry("kmh", "speed [km/h]"),
          Map.entry("mph", "speed [mph]"),
          Map.entry("km", "distance [km]"),
          Map.entry("miles", "distance [mi]"));

  private static final List<String> SOURCES = List.of("gps", "obd", "utc", "local");

  /** The meaning of a name such as "Speed (km/h)", "speed_kmh" or "speedKmh", if it has one. */
  static Optional<Heading> parse(String text, List<Quantity> quantities) {
    if (text.length() > LONGEST_NAME || text.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    String name =
        SHORTHANDS.getOrDefault(compact(text), text).replace('\uFF08', '(').replace('\uFF09', ')');
    Matcher bracketed = BRACKETED.matcher(name);
    List<Heading> readings = new ArrayList<>();
    if (bracketed.matches()) {
      addNamed(readings, text, bracketed.group(1), bracketed.group(2), quantities);
      // The unit may be given twice, as in "distance_m [m]".
      parse(bracketed.group(1).strip(), quantities)
          .filter(inner -> inner.unit().isPresent())
          .map(inner -> inner.confirmedBy(text, bracketed.group(2)))
          .ifPresent(readings::add);
      // The brackets may be part of the name, as in "Altitude (GPS)".
      if (SOURCES.contains(compact(bracketed.group(2)))
          && readings.stream().allMatch(reading -> reading.unit().isEmpty())) {
        readings.clear();
        addNamed(readings, text, name, "", quantities);
      }
    } else {
      for (Matcher end = WORD_END.matcher(name); end.find(); ) {
        String unit = name.substring(end.end()).replaceFirst("^(?i)in[ _]", "");
        addNamed(readings, text, name.substring(0, end.start()), unit, quantities);
      }
      // Outside brackets, an unknown ending makes another name: elevation_gain is no elevation.
      readings.removeIf(reading -> reading.unit().isEmpty());
      addNamed(readings, text, name, "", quantities);
    }
    return readings.stream()
        .min(
            Comparator.comparingInt(
                reading -> reading.unit().isEmpty() ? 2 : reading.isLoose() ? 1 : 0));
  }

  /** Whether a word of a name is a name of one of some quantities. */
  static boolean resembles(String text, List<Quantity> quantities) {
    return text.length() <= LONGEST_NAME
        && Arrays.stream(WORD_END.split(text.replaceAll("[(\\[{]", " "), -1))
            .anyMatch(word -> word.length() > 2 && parse(word, quantities).isPresent());
  }

  /** Text in lower case, with its letters, digits and unit signs alone. */
  static String compact(String text) {
    StringBuilder compact = new StringBuilder();
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c) || "%\u00B0\u2030".indexOf(c) >= 0) {
        compact.append(c);
      }
    }
    return compact.toString();
  }

  Optional<Unit> unit() {
    return quantity.unit(unitText);
  }

  boolean isLoose() {
    return quantity.names().get(preference).loose();
  }

  /** This heading under a longer name, with no known unit if that name gives another. */
  private Heading confirmedBy(String longer, String second) {
    boolean same = compact(second).isEmpty() || quantity.unit(second).equals(unit());
    return new Heading(longer, quantity, same ? unitText : unitText + " and " + second, preference);
  }

  private static void addNamed(
      List<Heading> readings, String text, String name, String unit, List<Quantity> quantities) {
    String compact = compact(name);
    for (Quantity quantity : quantities) {
      for (int i = 0; i < quantity.names().size(); i++) {
        Heading reading = new Heading(text, quantity, unit.strip(), i);
        if ((!reading.isLoose() || reading.unit().isPresent())
            && quantity.names().get(i).pattern().matcher(compact).matches()) {
          readings.add(reading);
          break;
        }
      }
    }
  }
}
