package ecodrive.internal.classlib.java.nio.file;

import ecodrive.internal.classlib.java.nio.file.attribute.BasicFileAttributes;
import ecodrive.internal.classlib.system.CStrings;
import ecodrive.internal.classlib.system.FileCalls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** The file operations that an FMU has. They take no attributes and no options for opening. */
public final class Files {
  private Files() {}

  public static <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    long[] sizeAndTime = new long[2];
    int kind = FileCalls.describe(path.bytes(), options.length == 0, sizeAndTime);
    FileCalls.check(kind, path.toString());
    return type.cast(new BasicFileAttributes(kind, sizeAndTime[0]));
  }

  public static long size(Path path) throws IOException {
    return readAttributes(path, BasicFileAttributes.class).size();
  }

  public static boolean exists(Path path, LinkOption... options) {
    return kind(path, options) >= 0;
  }

  public static boolean isDirectory(Path path, LinkOption... options) {
    return kind(path, options) == FileCalls.KIND_FOLDER;
  }

  public static boolean isRegularFile(Path path, LinkOption... options) {
    return kind(path, options) == FileCalls.KIND_FILE;
  }

  public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    requireNone(options);
    return new FileInput(path);
  }

  public static byte[] readAllBytes(Path path) throws IOException {
    try (InputStream in = newInputStream(path)) {
      return in.readAllBytes();
    }
  }

  public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
    int size = (int) FileCalls.check(FileCalls.list(folder.bytes()), folder.toString());
    byte[] names = CStrings.bytes(FileCalls.listedNames(), size);
    List<Path> entries = new ArrayList<>();
    int start = 0;
    for (int end = 0; end < size; end++) {
      if (names[end] == 0) {
        entries.add(folder.resolve(new String(names, start, end - start, StandardCharsets.UTF_8)));
        start = end + 1;
      }
    }
    return new Listing(entries);
  }

  public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
    requireNone(attributes);
    long file = FileCalls.check(FileCalls.open(path.bytes(), FileCalls.OPEN_NEW), path.toString());
    FileCalls.check(FileCalls.close(file), path.toString());
    return path;
  }

  public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    requireNone(attributes);
    FileCalls.check(FileCalls.makeFolder(path.bytes()), path.toString());
    return path;
  }

  public static Path createDirectories(Path path, FileAttribute<?>... attributes)
      throws IOException {
    Deque<Path> missing = new ArrayDeque<>(List.of(path));
    for (Path above = path.getParent();
        above != null && !exists(above);
        above = above.getParent()) {
      missing.push(above);
    }
    for (Path folder : missing) {
      try {
        createDirectory(folder, attributes);
      } catch (IOException e) {
        // Another process may have made it in the meantime.
        if (!isDirectory(folder)) {
          throw e;
        }
      }
    }
    return path;
  }

  /** A rename, so both paths are on one file system. Any option lets it replace the target. */
  public static Path move(Path source, Path target, CopyOption... options) throws IOException {
    if (options.length == 0 && exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    FileCalls.check(FileCalls.rename(source.bytes(), target.bytes()), source.toString());
    return target;
  }

  public static void delete(Path path) throws IOException {
    FileCalls.check(FileCalls.remove(path.bytes()), path.toString());
  }

  public static boolean deleteIfExists(Path path) throws IOException {
    try {
      delete(path);
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static int kind(Path path, LinkOption[] options) {
    return FileCalls.describe(path.bytes(), options.length == 0, new long[2]);
  }

  private static void requireNone(Object[] options) {
    if (options.length > 0) {
      throw new UnsupportedOperationException("an FMU's files take no option like " + options[0]);
    }
  }

  private record Listing(List<Path> entries) implements DirectoryStream<Path> {
    @Override
    public Iterator<Path> iterator() {
      return entries.iterator();
    }

    @Override
    public void close() {}
  }

  private static final class FileInput extends InputStream {
    private final String name;
    private long file;

    FileInput(Path path) throws IOException {
      name = path.toString();
      file = FileCalls.check(FileCalls.open(path.bytes(), FileCalls.OPEN_TO_READ), name);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      Objects.checkFromIndexSize(offset, length, buffer.length);
      int count = (int) FileCalls.check(FileCalls.read(file, buffer, offset, length), name);
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {
      if (file >= 0) {
        FileCalls.close(file);
        file = -1;
      }
    }
  }
}
