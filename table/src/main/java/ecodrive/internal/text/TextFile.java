package ecodrive.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A user's file as text, however it was saved, and the source of every message about it.
 *
 * @param name what messages call the file
 * @param text its characters, with every line ended by a line feed alone
 */
public record TextFile(String name, String text) {
  private static final int BYTES_PER_MB = 1_000_000;
  private static final int LONGEST_QUOTE = 60;

  /**
   * Reads a regular file of at most so many megabytes.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static TextFile read(Path path, int maxMegabytes) {
    return decode(path.toString(), bytes(path, maxMegabytes));
  }

  /** The bytes of a regular file of at most so many megabytes. */
  public static byte[] bytes(Path path, int maxMegabytes) {
    TextFile unread = new TextFile(path.toString(), "");
    int maxBytes = maxMegabytes * BYTES_PER_MB;
    String tooLarge = "is larger than the limit of " + maxMegabytes + " MB";
    try {
      // Checked before opening: a pipe would block there, and a device may never end.
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw unread.problem("is a folder, not a file");
      }
      if (!attributes.isRegularFile()) {
        throw unread.problem("is a pipe or a device; save its contents to a file first");
      }
      if (attributes.size() > maxBytes) {
        throw unread.problem(tooLarge);
      }
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(maxBytes);
        if (in.read() >= 0) {
          throw unread.problem(tooLarge);
        }
        return bytes;
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(unread.problem(reason(e)).getMessage(), e);
    }
  }

  /** The text of a file's bytes. */
  public static TextFile decode(String name, byte[] bytes) {
    Optional<FileKind> kind = FileKind.of(bytes);
    if (kind.isPresent()) {
      throw new TextFile(name, "").problem(kind.get().refusal());
    }
    TextFile file = new TextFile(name, Encodings.decode(bytes));
    if (file.text.indexOf(0) >= 0) {
      throw file.problem("is a binary, compressed or damaged file, not text");
    }
    if (file.text.isBlank()) {
      throw file.problem("is empty");
    }
    return file;
  }

  /** Does some reading, and turns a want of memory into one line that names the file. */
  public static <T> T withinMemory(Path path, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      String cause =
          "needs more memory than Java was given; split it, or allow more,"
              + " as with JAVA_TOOL_OPTIONS=-Xmx2g";
      throw new IllegalArgumentException(oneLine(path + ": " + cause), e);
    }
  }

  /** Why a file could not be read or written, in a few words that do not repeat its name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }

  /** The error for something wrong with the file as a whole. */
  public IllegalArgumentException problem(String cause) {
    return new IllegalArgumentException(oneLine(name + ": " + cause));
  }

  /** The error for something wrong on a line, counted from 1. */
  public IllegalArgumentException problem(int line, String cause) {
    return problem("line " + line + ": " + cause);
  }

  /** A user's text as it can stand in a message: in quotes, short, and on one line. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return '"' + oneLine(fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + '"';
  }

  /** Text with no line break or terminal escape left in it. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
