package ecodrive.internal.controller.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a road's trips lie: trip 1234 is the folder {@code 0012xx/trip-001234}. With a hundred to a
 * shelf, the newest are found by listing two short folders, whatever gaps there are and with no
 * index to keep in step.
 */
record Shelves(Path road) {
  static final int LAST_NUMBER = 999_999;

  private static final int TRIPS_PER_SHELF = 100;
  private static final Pattern SHELF = Pattern.compile("(\\d{4})xx");
  private static final Pattern TRIP = Pattern.compile("trip-(\\d{6})");

  Path shelf(int number) {
    return road.resolve(digits(number).substring(0, 4) + "xx");
  }

  Path trip(int number) {
    return shelf(number).resolve("trip-" + digits(number));
  }

  /** The highest number in use, by a whole trip or a damaged one; 0 if there is none. */
  int highest() throws IOException {
    return newestWhere(number -> true);
  }

  /** Tries the numbers in use, highest first, and gives the first that passes; 0 if none does. */
  int newestWhere(IntPredicate test) throws IOException {
    for (int shelf : numbersIn(road, SHELF)) {
      for (int number : numbersIn(shelf(shelf * TRIPS_PER_SHELF), TRIP)) {
        if (number > 0 && number / TRIPS_PER_SHELF == shelf && test.test(number)) {
          return number;
        }
      }
    }
    return 0;
  }

  private static List<Integer> numbersIn(Path folder, Pattern name) throws IOException {
    return Disk.list(folder).stream()
        .map(entry -> name.matcher(entry.getFileName().toString()))
        .filter(Matcher::matches)
        .map(match -> Integer.valueOf(match.group(1)))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private static String digits(int number) {
    return Integer.toString(LAST_NUMBER + 1 + number).substring(1);
  }
}
