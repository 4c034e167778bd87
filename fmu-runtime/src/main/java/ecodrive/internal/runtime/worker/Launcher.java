package ecodrive.internal.runtime.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link Worker} from a jar that it holds open. The JDK's own loader finds each resource
 * again by URL, which fails once the host has deleted the unpacked FMU, or if a folder on the way
 * ends in "!".
 */
public final class Launcher extends ClassLoader {
  private final ZipFile jar;

  private Launcher(ZipFile jar) {
    super(getPlatformClassLoader());
    this.jar = jar;
  }

  /** The class path is the one jar, and the arguments are the worker's. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      Launcher loader = new Launcher(jar);
      Thread.currentThread().setContextClassLoader(loader);
      Class<?> worker = loader.loadClass(Launcher.class.getPackageName().concat(".Worker"));
      worker.getMethod("main", String[].class).invoke(null, (Object) args);
    }
  }

  /** The jar comes first, because it is on the boot class path too. */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/').concat(".class"))) {
      if (in == null) {
        return super.loadClass(name, resolve);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    ZipEntry entry = jar.getEntry(name);
    try {
      return entry == null ? null : jar.getInputStream(entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
