package ecodrive.internal.table;

import ecodrive.internal.text.Decimals;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the times of day of one column, with or without dates.
 *
 * <p>A drive needs only the time between its rows, so a date is never interpreted: each new one is
 * the next day. That holds in every language and order of day and month, and days that are skipped
 * only shorten a pause.
 */
final class Clock {
  static final double DAY = 86_400;

  private static final double HOUR = 3600;
  private static final int LONGEST_TEXT = 80;
  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\d:+])(\\d{1,3}):([0-5]?\\d)(?::([0-5]?\\d|60))?(?:[.,:](\\d+))?(?![\\d:])"
              + "(?: ?([ap])\\.?m\\b\\.?)?(?: ?(?:z|gmt|utc)?([+-])(\\d\\d):?(\\d\\d)?)?");
  private static final Pattern NO_DATE = Pattern.compile("[ a-z]{0,5}");
  private static final Pattern DATE = Pattern.compile("(\\D*+\\d{1,8}+){1,4}\\D*+");

  private final Map<String, Integer> days = new HashMap<>();
  private int hoursPassed;
  private double lastOfHour;

  /** Whether text has a time of day in it. */
  static boolean isIn(String text) {
    return text.indexOf(':') > 0 && new Clock().parse(text).isPresent();
  }

  /** The seconds since the start of the first day. */
  Optional<Cell> parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    Matcher time = TIME.matcher(lower);
    if (text.length() > LONGEST_TEXT || !time.find()) {
      return Optional.empty();
    }
    String date = lower.substring(0, time.start()) + lower.substring(time.end());
    boolean dated = !NO_DATE.matcher(date).matches();
    // A spreadsheet shows 58:10.2 for minutes and seconds, but 7:58 may be either.
    boolean hasHours = time.group(3) != null;
    if ((dated && !DATE.matcher(date).matches())
        || (!hasHours && (dated || time.group(4) == null))) {
      return Optional.empty();
    }
    double seconds =
        hasHours ? timeOfDay(time) : sinceFirstHour(60 * number(time, 1) + number(time, 2));
    seconds += time.group(4) == null ? 0 : Decimals.parse("0." + time.group(4));
    if (dated) {
      // Letters may name the zone, which changes with summer time.
      String digits = date.replaceAll("\\D+", " ");
      days.putIfAbsent(digits, days.size());
      seconds += DAY * days.getOrDefault(digits, 0);
    }
    return Optional.of(new Cell(seconds, Cell.NO_MARK, false, "s"));
  }

  private double sinceFirstHour(double seconds) {
    hoursPassed += seconds < lastOfHour - HOUR / 2 ? 1 : 0;
    lastOfHour = seconds;
    return HOUR * hoursPassed + seconds;
  }

  private static double timeOfDay(Matcher time) {
    double hours = number(time, 1);
    if (time.group(5) != null) {
      hours = hours % 12 + (time.group(5).equals("p") ? 12 : 0);
    }
    double zone = ("-".equals(time.group(6)) ? -1 : 1) * (60 * number(time, 7) + number(time, 8));
    return 60 * (60 * hours + number(time, 2) - zone) + number(time, 3);
  }

  private static double number(Matcher time, int group) {
    return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
  }
}
