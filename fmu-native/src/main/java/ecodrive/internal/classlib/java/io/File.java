package ecodrive.internal.classlib.java.io;

import ecodrive.internal.classlib.system.CStrings;
import ecodrive.internal.classlib.system.FileCalls;

/** A file's name, with the questions that never throw. */
public final class File {
  private final String path;

  public File(String path) {
    this.path = path;
  }

  public boolean isDirectory() {
    return FileCalls.describe(CStrings.of(path), true, new long[2]) == FileCalls.KIND_FOLDER;
  }

  public long lastModified() {
    long[] sizeAndTime = new long[2];
    return FileCalls.describe(CStrings.of(path), true, sizeAndTime) < 0 ? 0 : sizeAndTime[1];
  }

  @Override
  public String toString() {
    return path;
  }
}
