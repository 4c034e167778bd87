package ecodrive.internal.runtime;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The context of one run. An empty directory is one that the host could not name. */
record HostContext(String directory, Log log) implements Context {
  @Override
  public Path resolve(String path) {
    try {
      Path given = Path.of(path);
      if (given.isAbsolute()) {
        return given;
      }
      if (directory.isEmpty()) {
        throw new IllegalArgumentException(
            path + ": the host's working directory is gone or unreadable; give an absolute path");
      }
      return Path.of(directory).resolve(given);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(path + ": is not a path: " + e.getReason(), e);
    }
  }

  @Override
  public boolean logs(LogCategory category) {
    return log.passes(category);
  }

  @Override
  public void log(LogCategory category, String message) {
    log.write(category, message);
  }
}
