package ecodrive.internal.classlib.java.nio.channels;

import ecodrive.internal.classlib.java.io.FileDescriptor;
import ecodrive.internal.classlib.system.FileCalls;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/** Serves only to flush a folder. */
public final class FileChannel implements Closeable {
  private final FileDescriptor descriptor;

  private FileChannel(FileDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  public static FileChannel open(Path path, OpenOption... options) throws IOException {
    return new FileChannel(new FileDescriptor(path.toString(), FileCalls.OPEN_TO_READ));
  }

  public void force(boolean withMetadata) throws IOException {
    descriptor.sync();
  }

  @Override
  public void close() throws IOException {
    descriptor.close();
  }
}
