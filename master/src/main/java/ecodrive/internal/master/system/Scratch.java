package ecodrive.internal.master.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A temporary folder that goes when it is closed, or at the latest when the command ends. */
public final class Scratch implements AutoCloseable {
  private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;

  private Scratch(Path path) {
    this.path = path;
  }

  public static Scratch create() {
    try {
      Scratch scratch = new Scratch(Files.createTempDirectory("ecodrive-").toAbsolutePath());
      OPEN.add(scratch);
      return scratch;
    } catch (IOException e) {
      throw new IllegalStateException("no temporary folder: " + FileErrors.describe(e), e);
    }
  }

  static void deleteAll() {
    OPEN.forEach(Scratch::close);
  }

  public Path path() {
    return path;
  }

  /** Deletes what it can: Windows keeps a library's file for as long as it is loaded. */
  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException e) {
      // Gone already, or tried again at the exit.
    }
    if (Files.notExists(path)) {
      OPEN.remove(this);
    }
  }
}
