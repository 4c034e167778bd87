package ecodrive.internal.cli.input;

import ecodrive.internal.table.Table;
import ecodrive.internal.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A file packed with gzip, or alone in a zip archive, as in KMZ. */
final class Archive {
  private static final int MAX_BYTES = Table.MAX_MEGABYTES * 1_000_000;

  /** A workbook's XML is several times as long as its table. */
  private static final int MAX_WORKBOOK_MEGABYTES = 8 * Table.MAX_MEGABYTES;

  private final Path path;
  private final TextFile file;
  private final List<String> names;

  Archive(Path path) {
    this.path = path;
    file = new TextFile(path.toString(), "");
    try (ZipFile zip = open()) {
      names =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
              .map(ZipEntry::getName)
              .toList();
      if (isWorkbook()) {
        requireModestSize(zip);
      }
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  static TextFile ofGzip(String name, byte[] bytes) {
    TextFile file = new TextFile(name, "");
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return unpacked(file, in);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  boolean isWorkbook() {
    return names.contains("xl/workbook.xml");
  }

  boolean hasStyles() {
    return names.contains("xl/styles.xml");
  }

  TextFile onlyFile() {
    if (names.contains("content.xml") || names.contains("xl/workbook.bin")) {
      throw file.problem("is a workbook, but not in xlsx; save it as xlsx or CSV");
    }
    if (names.contains("modelDescription.xml")) {
      throw file.problem("is an FMU, not a route or a log");
    }
    List<String> kml =
        names.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".kml")).toList();
    List<String> candidates = kml.isEmpty() ? names : kml;
    if (candidates.size() != 1) {
      throw file.problem("is a zip archive of " + names.size() + " files; unpack it, and name one");
    }
    try (ZipFile zip = open();
        InputStream in = zip.getInputStream(zip.getEntry(candidates.get(0)))) {
      return unpacked(file, in);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** Every byte is a letter in this charset, so no name is refused. */
  private ZipFile open() throws IOException {
    return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** The sizes that an archive states may be false, so the bytes are counted. */
  private void requireModestSize(ZipFile zip) throws IOException {
    long left = MAX_WORKBOOK_MEGABYTES * 1_000_000L;
    for (String name : names) {
      try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
        left -= in.skip(left + 1);
      }
      if (left < 0) {
        throw file.problem("unpacks to more than the limit of " + MAX_WORKBOOK_MEGABYTES + " MB");
      }
    }
  }

  private static TextFile unpacked(TextFile file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw file.problem("unpacks to more than the limit of " + Table.MAX_MEGABYTES + " MB");
    }
    return TextFile.decode(file.name(), bytes);
  }

  private static IllegalArgumentException damaged(TextFile file, IOException e) {
    return file.problem("is a damaged or encrypted archive or workbook: " + TextFile.reason(e));
  }
}
