package ecodrive.internal.runtime;

import java.nio.file.Path;

/** What a model may ask of its host. It stays valid for the model's life. */
public interface Context {
  /**
   * The absolute form of a path from the user. A relative one starts at the host's working
   * directory as of initialisation, which is not this process's.
   *
   * @throws IllegalArgumentException if the text is not a path
   */
  Path resolve(String path);

  /** Whether messages of this category reach the host, so that they are worth composing. */
  boolean logs(LogCategory category);

  /** Sends one line to the host's log. The FMI call still returns fmi2OK. */
  void log(LogCategory category, String message);
}
