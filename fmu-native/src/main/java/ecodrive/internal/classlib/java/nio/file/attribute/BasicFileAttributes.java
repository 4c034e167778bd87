package ecodrive.internal.classlib.java.nio.file.attribute;

import ecodrive.internal.classlib.system.FileCalls;

/** The kind and size of a file. */
public final class BasicFileAttributes {
  private final int kind;
  private final long size;

  public BasicFileAttributes(int kind, long size) {
    this.kind = kind;
    this.size = size;
  }

  public boolean isDirectory() {
    return kind == FileCalls.KIND_FOLDER;
  }

  public boolean isRegularFile() {
    return kind == FileCalls.KIND_FILE;
  }

  public long size() {
    return size;
  }
}
