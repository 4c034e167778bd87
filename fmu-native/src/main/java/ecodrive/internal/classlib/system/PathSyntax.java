package ecodrive.internal.classlib.system;

import java.nio.file.InvalidPathException;

/** How an operating system spells paths. */
public final class PathSyntax {
  private static final String LONG_PATH = "\\\\?\\";
  private static final String LONG_NETWORK_PATH = LONG_PATH + "UNC\\";

  private final boolean windows;

  public PathSyntax(boolean windows) {
    this.windows = windows;
  }

  public String separator() {
    return windows ? "\\" : "/";
  }

  /** With the system's separator, and none doubled or at the end. */
  public String tidy(String given) {
    String path = windows ? withoutLongPrefix(given.replace('/', '\\')) : given;
    String root = root(path);
    StringBuilder tidy = new StringBuilder(root);
    boolean separated = false;
    for (int i = root.length(); i < path.length(); i++) {
      char c = path.charAt(i);
      if (windows ? c < ' ' || "<>:\"|?*".indexOf(c) >= 0 : c == 0) {
        String reason = windows ? "Illegal char <" + c + ">" : "Nul character not allowed";
        throw new InvalidPathException(given, reason);
      }
      if (c == separator().charAt(0)) {
        separated = tidy.length() > root.length();
      } else {
        tidy.append(separated ? separator() : "").append(c);
        separated = false;
      }
    }
    return tidy.toString();
  }

  /** Such as "/", "C:\", "C:" or "\\server\share\"; empty if the path has none. */
  public String root(String path) {
    if (windows && path.startsWith("\\\\")) {
      int share = path.indexOf('\\', 2) + 1;
      if (share <= 3 || share == path.length()) {
        throw new InvalidPathException(path, "UNC path is missing hostname or sharename");
      }
      int end = path.indexOf('\\', share);
      return end < 0 ? path + '\\' : path.substring(0, end + 1);
    }
    int drive = windows && path.startsWith(":", 1) && Character.isLetter(path.charAt(0)) ? 2 : 0;
    return path.substring(0, path.startsWith(separator(), drive) ? drive + 1 : drive);
  }

  public boolean isAbsolute(String path) {
    return root(path).length() > (windows ? 2 : 0);
  }

  /** Both paths are tidy. On Windows, the second may have only a drive, or only lack one. */
  public String resolve(String base, String path) {
    String root = root(path);
    String baseRoot = root(base);
    if (base.isEmpty() || isAbsolute(path)) {
      return path;
    }
    if (root.equals(separator())) {
      boolean rooted = baseRoot.endsWith(separator());
      return baseRoot.substring(0, baseRoot.length() - (rooted ? 1 : 0)) + path;
    }
    if (!root.isEmpty() && !baseRoot.equalsIgnoreCase(root + separator())) {
      return path;
    }
    String rest = path.substring(root.length());
    return rest.isEmpty() || base.equals(baseRoot) ? base + rest : base + separator() + rest;
  }

  private static String withoutLongPrefix(String path) {
    if (path.startsWith(LONG_NETWORK_PATH)) {
      return "\\\\" + path.substring(LONG_NETWORK_PATH.length());
    }
    return path.startsWith(LONG_PATH) ? path.substring(LONG_PATH.length()) : path;
  }
}
