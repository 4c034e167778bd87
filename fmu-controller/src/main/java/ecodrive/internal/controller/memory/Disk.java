package ecodrive.internal.controller.memory;

import ecodrive.internal.text.TextFile;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The file operations that the memory's promises rest on. */
final class Disk {
  private static final int RENAME_ATTEMPTS = 10;
  private static final Duration RENAME_PAUSE = Duration.ofMillis(50);

  private Disk() {}

  /** Writes a file through to the device. A stream, since an interrupt would close a channel. */
  static void write(Path file, String text) throws IOException {
    try (FileOutputStream out = new FileOutputStream(Files.createFile(file).toFile())) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
      out.getFD().sync();
    }
  }

  /** Makes a folder's entries last through a power cut, where the system has a way to. */
  static void flush(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot flush a folder.
    }
  }

  /**
   * Renames a folder in one step, or returns false if the name is taken. No system lets a rename
   * replace a folder that has files in it, so two writers need neither a lock nor a hard link.
   */
  static boolean rename(Path folder, Path target) throws IOException {
    for (int attempt = 1; !Files.exists(target, LinkOption.NOFOLLOW_LINKS); attempt++) {
      try {
        Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (IOException e) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          return false;
        }
        if (attempt == RENAME_ATTEMPTS) {
          throw e;
        }
        // Windows refuses while a reader or a virus scanner has a file of the folder open.
        LockSupport.parkNanos(RENAME_PAUSE.toNanos());
      }
    }
    return false;
  }

  /** What a folder holds; nothing if there is no such folder. */
  static List<Path> list(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        entries.forEach(found::add);
      } catch (DirectoryIteratorException e) {
        throw new IOException(e);
      }
    }
    return found;
  }

  /** Removes a scratch folder of ours as far as it can; no reader looks at what remains. */
  static void discard(Path folder) {
    try {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        for (Path file : list(folder)) {
          Files.deleteIfExists(file);
        }
        Files.deleteIfExists(folder);
      }
    } catch (IOException leftForLater) {
      // A later save sweeps it up.
    }
  }

  /** One line for a failure in a folder. */
  static String describe(Path folder, IOException failure) {
    return TextFile.oneLine(folder + ": " + TextFile.reason(failure));
  }
}
