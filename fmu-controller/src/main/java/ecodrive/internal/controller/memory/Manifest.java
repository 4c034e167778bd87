package ecodrive.internal.controller.memory;

import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file at the top of a memory that names its format. No trip depends on it. */
final class Manifest {
  static final int VERSION = 3;
  static final String NAME = "manifest.csv";

  /** The first rows of the manifest and of every summary. */
  static final String OPENING =
      Fields.HEADER + Fields.row("format", "ecodrive-memory") + Fields.row("version", VERSION);

  /** Lenient, so that a newer version is still seen in a file that a spreadsheet has saved. */
  private static final Pattern VERSION_ROW =
      Pattern.compile("(?im)^[ \"]*+version[ \"]*+[,;\t][ \"]*+0*([1-9]\\d*+)");

  private Manifest() {}

  /** Refuses a newer format, and reports a manifest that is there but cannot be used. */
  static void check(Path directory, Consumer<String> damage) {
    Path path = directory.resolve(NAME);
    if (Files.exists(path)) {
      try {
        checkVersion(TextFile.read(path, 1));
      } catch (NewerFormatException e) {
        throw e;
      } catch (IllegalArgumentException e) {
        damage.accept(String.valueOf(e.getMessage()));
      }
    }
  }

  static void checkVersion(TextFile file) {
    Matcher row = VERSION_ROW.matcher(file.text());
    if (!row.find()) {
      throw file.problem("names no format version");
    }
    if (row.group(1).length() > 1 || Integer.parseInt(row.group(1)) > VERSION) {
      throw new NewerFormatException(file.name(), row.group(1));
    }
  }

  /** Writes the manifest where there is none, by way of a draft in a folder of the caller's. */
  static void create(Path directory, Path scratch) throws IOException {
    Path path = directory.resolve(NAME);
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Path draft = scratch.resolve(NAME);
      Disk.write(draft, OPENING);
      try {
        Files.move(draft, path);
      } catch (FileAlreadyExistsException anotherProcessWasFirst) {
        Files.delete(draft);
      }
    }
  }
}
