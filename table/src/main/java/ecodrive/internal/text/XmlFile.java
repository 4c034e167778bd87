package ecodrive.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Walks the elements of an XML file. No DTD or entity is ever loaded or expanded.
 *
 * <p>Names are given in lower case and without their prefix. Namespaces are not resolved, since
 * exporters often use a vendor's prefix without declaring it.
 */
public final class XmlFile {
  private static final int DEEPEST_NESTING = 64;

  private final TextFile file;
  private final XmlScanner scanner;
  private final List<String> path = new ArrayList<>();

  public XmlFile(TextFile file) {
    this.file = file;
    scanner = new XmlScanner(file);
  }

  /** Whether a file starts as XML does, and not as a table with names in angle brackets. */
  public static boolean isXml(TextFile file) {
    String start = file.text().stripLeading();
    return start.startsWith("<?")
        || start.startsWith("<!")
        || (start.startsWith("<") && (start.contains("</") || start.contains("/>")));
  }

  /** Moves to the start of the next element; false after the last one. */
  public boolean nextElement() {
    XmlScanner.Token token = scanner.next();
    for (; token == XmlScanner.Token.END; token = scanner.next()) {
      path.remove(path.size() - 1);
    }
    if (token == XmlScanner.Token.END_OF_FILE) {
      return false;
    }
    if (path.size() == DEEPEST_NESTING) {
      throw problem("elements are nested more than " + DEEPEST_NESTING + " deep");
    }
    path.add(plain(scanner.name()));
    return true;
  }

  /** The name of this element. */
  public String name() {
    return path.get(path.size() - 1);
  }

  /** The name of the element around this one; empty at the root. */
  public String parent() {
    return path.size() < 2 ? "" : path.get(path.size() - 2);
  }

  /** The value of an attribute of this element; empty if it has none of that name. */
  public String attribute(String name) {
    for (XmlScanner.Attribute attribute : scanner.attributes()) {
      if (plain(attribute.name()).equals(name)) {
        return attribute.value().strip();
      }
    }
    return "";
  }

  /** The text inside this element, which is then left. */
  public String text() {
    if (scanner.next() != XmlScanner.Token.END) {
      throw scanner.malformed(TextFile.quote(name()) + " should hold only text");
    }
    path.remove(path.size() - 1);
    return scanner.text().strip();
  }

  /** The line reached, counted from 1. */
  public int line() {
    return scanner.line();
  }

  /** The error for something wrong on the line reached. */
  public IllegalArgumentException problem(String cause) {
    return file.problem(line(), cause);
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}
