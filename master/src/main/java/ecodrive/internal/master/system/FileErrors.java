package ecodrive.internal.master.system;

import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;

/** Words for I/O errors, whose message is often only a file name. */
public final class FileErrors {
  private FileErrors() {}

  /** The file, where the error names one, and the reason. */
  public static String describe(IOException error) {
    if (error instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + ": a file of that name is in the way";
    }
    String file = error instanceof FileSystemException known ? known.getFile() + ": " : "";
    return file + TextFile.reason(error);
  }
}
