package ecodrive.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a user's file whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Writes text as UTF-8, making the folders that lead to the file.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static void write(Path file, String text) {
    try {
      if (Files.isDirectory(file)) {
        throw new IllegalArgumentException(file + ": is a folder; give the name of a file");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device such as /dev/stdout must be written to, never replaced.
        Files.writeString(file, text);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(file + ": cannot be written: " + TextFile.reason(e), e);
    }
  }

  /** Refuses an output that would overwrite the input that it is made from. */
  public static void requireDistinct(Path output, Path input) {
    try {
      if (Files.exists(output) && Files.isSameFile(output, input)) {
        throw new IllegalArgumentException(
            output + ": is the input; choose another name for the output");
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(output + ": " + TextFile.reason(e), e);
    }
  }

  private static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(".ecodrive-" + ProcessHandle.current().pid() + ".tmp");
    Path folder = file.getParent();
    if (folder != null && !Files.exists(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.writeString(draft, text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
