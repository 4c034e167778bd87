package ecodrive.internal.classlib.java.io;

import ecodrive.internal.classlib.system.CStrings;
import ecodrive.internal.classlib.system.FileCalls;
import java.io.IOException;
import java.util.Objects;

/** An open file. */
public final class FileDescriptor {
  private final String path;
  private long file;

  public FileDescriptor(String path, int mode) throws IOException {
    this.path = path;
    file = FileCalls.check(FileCalls.open(CStrings.of(path), mode), path);
  }

  public void sync() throws IOException {
    FileCalls.check(FileCalls.sync(file), path);
  }

  public void close() throws IOException {
    long open = file;
    file = -1;
    if (open >= 0) {
      FileCalls.check(FileCalls.close(open), path);
    }
  }

  void write(byte[] buffer, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    for (int done = 0; done < length; ) {
      done +=
          (int) FileCalls.check(FileCalls.write(file, buffer, offset + done, length - done), path);
    }
  }
}
