package ecodrive.internal.route;

import ecodrive.internal.route.format.NmeaFormat;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.route.format.TableFormat;
import ecodrive.internal.route.format.XmlFormats;
import ecodrive.internal.table.Table;
import ecodrive.internal.text.FileKind;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a route file of any format that the FMUs know, which its contents tell and not its name.
 */
public final class RouteReader {
  private RouteReader() {}

  /**
   * Reads a route file, and tells how.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static RouteReading read(Path file) {
    return TextFile.withinMemory(file, () -> read(text(file)));
  }

  public static RouteReading read(TextFile file) {
    if (XmlFile.isXml(file)) {
      return XmlFormats.read(file);
    }
    Optional<FileKind> kind = FileKind.of(file);
    refuseIfConvertible(file, kind);
    return kind.equals(Optional.of(FileKind.NMEA)) ? NmeaFormat.read(file) : TableFormat.read(file);
  }

  /** Whether only the command line has the libraries for a format. */
  public static boolean needsConverting(FileKind kind) {
    return kind == FileKind.ZIP || kind == FileKind.GZIP || kind == FileKind.GEOJSON;
  }

  private static TextFile text(Path path) {
    byte[] bytes = TextFile.bytes(path, Table.MAX_MEGABYTES);
    refuseIfConvertible(new TextFile(path.toString(), ""), FileKind.of(bytes));
    return TextFile.decode(path.toString(), bytes);
  }

  private static void refuseIfConvertible(TextFile file, Optional<FileKind> kind) {
    if (kind.isPresent() && needsConverting(kind.get())) {
      throw file.problem(
          ("is %s, which only the command line reads;"
                  + " convert it with: ecodrive route FILE --out road.csv")
              .formatted(kind.get().description()));
    }
  }
}
