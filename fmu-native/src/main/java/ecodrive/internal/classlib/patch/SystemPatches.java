package ecodrive.internal.classlib.patch;

import ecodrive.internal.classlib.system.Host;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What a program asks of the machine around it. */
public final class SystemPatches {
  private static final String THROWABLE = "java.lang.Throwable";

  private SystemPatches() {}

  /** The working directory is the only property. */
  @Replaces("java.lang.System")
  public static @Nullable String getProperty(String name) {
    return name.equals("user.dir") ? Host.workingDirectory() : null;
  }

  @Replaces(value = "java.lang.Class", instance = true)
  public static @Nullable InputStream getResourceAsStream(Class<?> owner, String name) {
    String folder = owner.getName().substring(0, owner.getName().lastIndexOf('.') + 1);
    String path = name.startsWith("/") ? name.substring(1) : folder.replace('.', '/') + name;
    byte[] content = Host.resource(path);
    return content == null ? null : new ByteArrayInputStream(content);
  }

  /** A table of source lines would double the library. */
  @Replaces(value = THROWABLE, instance = true)
  public static Throwable fillInStackTrace(Throwable thrown) {
    return thrown;
  }

  @Replaces(value = THROWABLE, instance = true)
  public static StackTraceElement[] getStackTrace(Throwable thrown) {
    return new StackTraceElement[0];
  }

  /** The errors for a full heap and a full stack are made once, and must not grow. */
  @Replaces(value = THROWABLE, instance = true)
  public static void addSuppressed(Throwable thrown, Throwable suppressed) {}
}
