package ecodrive.internal.classlib.system;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * The functions of files.h. Paths are {@link CStrings}. A negative result is a failure, which
 * {@link #check} turns into the exception that the JDK would throw.
 */
public final class FileCalls {
  public static final int OPEN_TO_READ = 0;
  public static final int OPEN_TO_WRITE = 1;
  public static final int OPEN_NEW = 2;

  public static final int KIND_FILE = 0;
  public static final int KIND_FOLDER = 1;

  private static final int MISSING = -2;
  private static final int DENIED = -3;
  private static final int EXISTS = -4;

  private FileCalls() {}

  public static long check(long result, String path) throws IOException {
    if (result >= 0) {
      return result;
    }
    throw switch ((int) result) {
      case MISSING -> new NoSuchFileException(path);
      case DENIED -> new AccessDeniedException(path);
      case EXISTS -> new FileAlreadyExistsException(path);
      default -> new FileSystemException(path, null, CStrings.readAnyway(failure()));
    };
  }

  @Unmanaged
  @Import(name = "file_open")
  public static native long open(byte[] path, int mode);

  @Unmanaged
  @Import(name = "file_read")
  public static native int read(long file, byte[] buffer, int offset, int length);

  @Unmanaged
  @Import(name = "file_write")
  public static native int write(long file, byte[] buffer, int offset, int length);

  @Unmanaged
  @Import(name = "file_sync")
  public static native int sync(long file);

  @Unmanaged
  @Import(name = "file_close")
  public static native int close(long file);

  /** Returns the kind, and fills in the size and the time of the last change, in ms. */
  @Unmanaged
  @Import(name = "file_describe")
  public static native int describe(byte[] path, boolean followLinks, long[] sizeAndTime);

  @Unmanaged
  @Import(name = "file_rename")
  public static native int rename(byte[] from, byte[] to);

  @Unmanaged
  @Import(name = "file_remove")
  public static native int remove(byte[] path);

  @Unmanaged
  @Import(name = "folder_make")
  public static native int makeFolder(byte[] path);

  /** Leaves the names in {@link #listedNames}, each ended by a NUL, and returns their size. */
  @Unmanaged
  @Import(name = "folder_list")
  public static native int list(byte[] path);

  @Unmanaged
  @Import(name = "host_answer")
  public static native Address listedNames();

  @Unmanaged
  @Import(name = "host_answer")
  private static native Address failure();
}
