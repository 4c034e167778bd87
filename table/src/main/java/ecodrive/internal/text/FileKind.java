package ecodrive.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that are no table, known by how they start, each with what to do about it. */
public enum FileKind {
  ZIP("PK\\x03\\x04", "a workbook or a zip archive", "save it as CSV, or unpack it"),
  GZIP("\\x1F\\x8B", "compressed with gzip", "unpack it"),
  ARCHIVE(
      "7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD", "an archive", "unpack it"),
  OLD_WORKBOOK(
      "\\xD0\\xCF\\x11\\xE0", "an old or encrypted Excel workbook", "save it as xlsx or CSV"),
  FIT(
      "[\\x0C\\x0E].{7}\\.FIT",
      "a FIT recording",
      "export it as GPX or TCX, as with: gpsbabel -i garmin_fit -f FILE -o gpx -F road.gpx"),
  MAT("MATLAB \\d\\.\\d MAT-file", "a MATLAB MAT-file", "save its table as CSV with writetable"),
  MDF("(MDF     |UnFinMF )\\d", "an ASAM MDF measurement", "export its channels as CSV"),
  CAN_TRACE(
      "LOGG.\\x00|date \\w{3} [^\\n]*+\\nbase +(hex|dec)|\\(\\d++\\.\\d++\\) \\w++ \\w++#",
      "a trace of raw CAN frames", "decode its signals, and export them as CSV"),
  TDMS("TDSm", "a LabVIEW TDMS measurement", "export its channels as CSV"),
  HDF5("\\x89HDF", "an HDF5 file", "export its table as CSV"),
  PARQUET("PAR1", "a Parquet table", "export it as CSV"),
  SQLITE("SQLite format 3", "an SQLite database", "export its table as CSV"),
  SHAPEFILE("\\x00\\x00\\x27\\x0A", "a shapefile", "export the line as GeoJSON or GPX, in WGS 84"),
  PDF("%PDF-", "a PDF document", "copy its table to a CSV file"),
  LFS_POINTER(
      "version \\S{1,20}git-lfs",
      "a Git LFS pointer and not the data",
      "get the file with git lfs pull"),
  GEOJSON("GeoJSON", "export it as a table in CSV"),
  JSON(
      "JSON, but not GeoJSON", "export a route as GPX or GeoJSON with elevation, and a log as CSV"),
  NMEA("an NMEA recording, which has only a road in it", "use it as a route"),
  ENGINE_MAP(
      "an engine map, of engine speed and torque",
      "a fit needs the vehicle's speed and wheel force, so log or simulate a drive;"
          + " to drive with it, name it in a driveline's description");

  // No pattern repeats over much text, for which the FMUs' matcher would need a deep stack.
  private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[{\\[])");
  private static final Pattern SENTENCE =
      Pattern.compile("(?m)(^|[, ])\\$(G[A-Z]|BD)(GGA|RMC|GLL|GSA|GSV|VTG|ZDA),");
  private static final Pattern ENGINE_SPEED = Pattern.compile("rpm|1/min|engine.?speed");
  private static final Pattern OF_A_DRIVE =
      Pattern.compile("time|zeit|<t>|km/?h|kph|mph|mps|m/s|dist|lat|\\bs_m");

  private static final int SAMPLED = 4096;

  private final Pattern start;
  private final String description;
  private final String advice;

  /** A kind of text, which no fixed start tells. */
  FileKind(String description, String advice) {
    this("(?!.|$)", description, advice);
  }

  FileKind(String start, String description, String advice) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.description = description;
    this.advice = advice;
  }

  /** The binary format of a file, if it has a known one. */
  public static Optional<FileKind> of(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SAMPLED), StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(kind -> kind.start.matcher(start).lookingAt())
        .findFirst();
  }

  /** The format of a text that is no table, if it has a known one. */
  public static Optional<FileKind> of(TextFile file) {
    String start = file.text().substring(0, Math.min(file.text().length(), SAMPLED));
    if (JSON_START.matcher(start).lookingAt()) {
      return Optional.of(file.text().contains("\"coordinates\"") ? GEOJSON : JSON);
    }
    if (SENTENCE.matcher(start).find()) {
      return Optional.of(NMEA);
    }
    return start
        .lines()
        .filter(line -> !line.startsWith("#"))
        .findFirst()
        .filter(FileKind::namesAnEngineMap)
        .map(header -> ENGINE_MAP);
  }

  private static boolean namesAnEngineMap(String header) {
    String names = header.toLowerCase(Locale.ROOT);
    return names.contains("torque")
        && ENGINE_SPEED.matcher(names).find()
        && !OF_A_DRIVE.matcher(names).find();
  }

  /** What follows "is" in a message. */
  public String description() {
    return description;
  }

  /** Why such a file is not read, and the way out. */
  public String refusal() {
    return "is " + description + "; " + advice;
  }
}
