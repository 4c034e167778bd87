package ecodrive.internal.cli.input;

import ecodrive.internal.route.RouteReader;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.table.Table;
import ecodrive.internal.text.FileKind;
import ecodrive.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a route or a log, also in the formats whose libraries would weigh down the FMUs. */
public final class InputFile {
  private InputFile() {}

  /** The route in a file of any format. */
  public static RouteReading route(Path file) {
    return read(file, InputFile::route);
  }

  /** The route in a text of any format. */
  public static RouteReading route(TextFile text) {
    return isGeoJson(text) ? GeoJson.read(text) : RouteReader.read(text);
  }

  /** Whether the FMUs would refuse a route file, so that they must be given a clean copy. */
  public static boolean needsConverting(Path file) {
    return Files.isRegularFile(file)
        && TextFile.withinMemory(
            file,
            () -> {
              byte[] bytes = TextFile.bytes(file, Table.MAX_MEGABYTES);
              return FileKind.of(bytes)
                  .map(RouteReader::needsConverting)
                  .orElseGet(() -> isGeoJson(TextFile.decode(file.toString(), bytes)));
            });
  }

  /**
   * What a reader makes of a file. Of a workbook it gets the first sheet that it does not refuse.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static <T> T read(Path file, Function<TextFile, T> reader) {
    return TextFile.withinMemory(file, () -> firstOf(texts(file), reader));
  }

  private static List<TextFile> texts(Path file) {
    String name = file.toString();
    byte[] bytes = TextFile.bytes(file, Table.MAX_MEGABYTES);
    Optional<FileKind> kind = FileKind.of(bytes);
    if (kind.equals(Optional.of(FileKind.GZIP))) {
      return List.of(Archive.ofGzip(name, bytes));
    }
    if (kind.equals(Optional.of(FileKind.ZIP))) {
      Archive archive = new Archive(file);
      return archive.isWorkbook()
          ? Workbook.sheets(file, archive.hasStyles())
          : List.of(archive.onlyFile());
    }
    return List.of(TextFile.decode(name, bytes));
  }

  /** If all are refused, the longest is most likely the one that was meant. */
  private static <T> T firstOf(List<TextFile> texts, Function<TextFile, T> reader) {
    IllegalArgumentException refusal = new IllegalArgumentException("there is nothing to read");
    int longest = -1;
    for (TextFile text : texts) {
      try {
        return reader.apply(text);
      } catch (IllegalArgumentException e) {
        refusal = text.text().length() > longest ? e : refusal;
        longest = Math.max(longest, text.text().length());
      }
    }
    throw refusal;
  }

  private static boolean isGeoJson(TextFile text) {
    return FileKind.of(text).equals(Optional.of(FileKind.GEOJSON));
  }
}
