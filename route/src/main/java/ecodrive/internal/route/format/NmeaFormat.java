package ecodrive.internal.route.format;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NMEA 0183. Only GGA sentences have a height, so the others are ignored. */
public final class NmeaFormat {
  private static final Pattern SENTENCE =
      Pattern.compile("\\$([A-Z]{2}GGA,[^$*\\n]{0,120}+)(?:\\*([0-9A-Fa-f]{2}))?");

  private static final int LATITUDE = 2;
  private static final int LONGITUDE = 4;
  private static final int QUALITY = 6;
  private static final int HEIGHT = 9;

  private NmeaFormat() {}

  public static RouteReading read(TextFile file) {
    Fixes fixes = new Fixes(file);
    int line = 1;
    int counted = 0;
    int unusable = 0;
    for (Matcher sentence = SENTENCE.matcher(file.text()); sentence.find(); ) {
      for (; counted < sentence.start(); counted++) {
        line += file.text().charAt(counted) == '\n' ? 1 : 0;
      }
      String checksum = sentence.group(2);
      boolean whole = checksum == null || Integer.parseInt(checksum, 16) == sum(sentence.group(1));
      unusable += whole && add(fixes, line, sentence.group(1).split(",", -1)) ? 0 : 1;
    }
    if (fixes.size() == 0) {
      throw file.problem(
          unusable == 0
              ? "is NMEA without GGA sentences, which have the heights; record those too"
              : "is NMEA, but each GGA sentence is damaged or has no fix");
    }
    if (unusable > 0) {
      fixes.note("left out " + Words.count(unusable, "sentence") + ", damaged or without a fix");
    }
    return fixes.reading("NMEA 0183", List.of("GGA: latitude, longitude, and elevation in m"));
  }

  private static boolean add(Fixes fixes, int line, String[] fields) {
    if (fields.length <= HEIGHT + 1 || !(Decimals.parse(fields[QUALITY]) > 0)) {
      return false;
    }
    double latitude = degrees(fields[LATITUDE], fields[LATITUDE + 1], "N", "S");
    double longitude = degrees(fields[LONGITUDE], fields[LONGITUDE + 1], "E", "W");
    boolean placed = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    if (placed) {
      fixes.add(line, latitude, longitude, Decimals.parse(fields[HEIGHT]));
    }
    return placed;
  }

  /** From degrees and minutes in one number; NaN if either field is damaged. */
  private static double degrees(String number, String letter, String positive, String negative) {
    double value = Decimals.parse(number);
    double sign = letter.equals(positive) ? 1 : letter.equals(negative) ? -1 : Double.NaN;
    return sign * (Math.floor(value / 100) + value % 100 / 60);
  }

  private static int sum(String body) {
    return body.chars().reduce(0, (a, b) -> a ^ b);
  }
}
