package ecodrive.internal.classlib.java.io;

import ecodrive.internal.classlib.system.FileCalls;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a file from its start. */
public final class FileOutputStream extends OutputStream {
  private final FileDescriptor descriptor;

  public FileOutputStream(File file) throws IOException {
    descriptor = new FileDescriptor(file.toString(), FileCalls.OPEN_TO_WRITE);
  }

  public FileDescriptor getFD() {
    return descriptor;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] buffer, int offset, int length) throws IOException {
    descriptor.write(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    descriptor.close();
  }
}
