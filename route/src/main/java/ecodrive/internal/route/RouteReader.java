package ecodrive.internal.route;

import ecodrive.internal.route.format.GpxFormat;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.route.format.TableFormat;
import ecodrive.internal.table.Table;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;

/** Reads a route file of any known format, which its contents tell and not its name. */
public final class RouteReader {
  private RouteReader() {}

  /**
   * Reads a route file, and tells how.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static RouteReading read(Path file) {
    return read(TextFile.read(file, Table.MAX_MEGABYTES));
  }

  static RouteReading read(TextFile file) {
    return XmlFile.isXml(file) ? GpxFormat.read(file) : TableFormat.read(file);
  }
}
