package ecodrive.internal.classlib.system;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** What the compiled Java asks of the C around it, apart from files. See host.c. */
public final class Host {
  private Host() {}

  public static boolean isWindows() {
    return windows() != 0;
  }

  /** Empty if it is gone, or its name is not text. */
  public static String workingDirectory() {
    return Objects.requireNonNullElse(CStrings.read(directory()), "");
  }

  /** A file that was compiled in, by its path on the class path. */
  public static byte @Nullable [] resource(String name) {
    byte[] key = CStrings.of(name);
    int size = copyResource(key, new byte[0], 0);
    if (size < 0) {
      return null;
    }
    byte[] content = new byte[size];
    copyResource(key, content, size);
    return content;
  }

  @Unmanaged
  @Import(name = "host_process_id")
  public static native long processId();

  @Unmanaged
  @Import(name = "host_sleep")
  public static native void sleep(long nanoseconds);

  /** The text in UTF-8 if the system has a code page to read it in, and otherwise as it is. */
  @Unmanaged
  @Import(name = "host_from_code_page")
  public static native Address fromCodePage(Address text);

  @Unmanaged
  @Import(name = "host_is_windows")
  private static native int windows();

  @Unmanaged
  @Import(name = "host_working_directory")
  private static native Address directory();

  /** Returns the size, or -1 if there is no such file. */
  @Unmanaged
  @Import(name = "host_copy_resource")
  private static native int copyResource(byte[] name, byte[] content, int room);
}
