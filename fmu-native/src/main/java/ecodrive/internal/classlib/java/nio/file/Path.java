package ecodrive.internal.classlib.java.nio.file;

import ecodrive.internal.classlib.java.io.File;
import ecodrive.internal.classlib.system.CStrings;
import ecodrive.internal.classlib.system.Host;
import ecodrive.internal.classlib.system.PathSyntax;
import org.jspecify.annotations.Nullable;

/** A path of the operating system, as its text. */
public final class Path implements Comparable<Path> {
  private static final PathSyntax SYNTAX = new PathSyntax(Host.isWindows());

  private final String text;

  private Path(String text) {
    this.text = text;
  }

  public static Path of(String first, String... more) {
    StringBuilder joined = new StringBuilder(first);
    for (String name : more) {
      joined.append(joined.length() > 0 ? SYNTAX.separator() : "").append(name);
    }
    return new Path(SYNTAX.tidy(joined.toString()));
  }

  public boolean isAbsolute() {
    return SYNTAX.isAbsolute(text);
  }

  public Path toAbsolutePath() {
    return isAbsolute() ? this : of(Host.workingDirectory()).resolve(this);
  }

  public Path resolve(Path other) {
    return new Path(SYNTAX.resolve(text, other.text));
  }

  public Path resolve(String other) {
    return resolve(of(other));
  }

  public Path resolveSibling(Path other) {
    Path parent = getParent();
    return parent == null ? other : parent.resolve(other);
  }

  public Path resolveSibling(String other) {
    return resolveSibling(of(other));
  }

  public @Nullable Path getParent() {
    int start = nameStart();
    if (start == 0 || start == text.length()) {
      return null;
    }
    return new Path(text.substring(0, Math.max(start - 1, SYNTAX.root(text).length())));
  }

  public @Nullable Path getFileName() {
    int start = nameStart();
    return start > 0 && start == text.length() ? null : new Path(text.substring(start));
  }

  public boolean endsWith(String other) {
    String end = of(other).text;
    return text.equals(end) || text.endsWith(SYNTAX.separator() + end);
  }

  public File toFile() {
    return new File(text);
  }

  @Override
  public int compareTo(Path other) {
    return text.compareTo(other.text);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Path path && text.equals(path.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  /** For {@link FileCalls}. */
  byte[] bytes() {
    return CStrings.of(text.isEmpty() ? "." : text);
  }

  private int nameStart() {
    return Math.max(text.lastIndexOf(SYNTAX.separator()) + 1, SYNTAX.root(text).length());
  }
}
