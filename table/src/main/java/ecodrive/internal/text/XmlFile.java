package ecodrive.internal.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of an XML file. No DTD or entity is ever loaded or expanded.
 *
 * <p>Names are given in lower case and without their prefix. Namespaces are not resolved, since
 * exporters often use a vendor's prefix without declaring it.
 */
public final class XmlFile {
  private static final int DEEPEST_NESTING = 64;
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*+>");
  private static final String PARSER_MESSAGE = "Message: ";

  private final TextFile file;
  private final int skippedLines;
  private final XMLStreamReader reader;
  private final List<String> path = new ArrayList<>();

  public XmlFile(TextFile file) {
    this.file = file;
    // XML allows nothing before its declaration, but files often have blank lines there.
    String xml = file.text().stripLeading();
    String skipped = file.text().substring(0, file.text().length() - xml.length());
    skippedLines = (int) skipped.chars().filter(c -> c == '\n').count();
    // Names and links often have an ampersand that their writer did not escape.
    String escaped = withoutDoctype(xml).replaceAll("&(?![#\\w]{1,32};)", "&amp;");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      reader = factory.createXMLStreamReader(new StringReader(escaped));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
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
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (path.size() == DEEPEST_NESTING) {
            throw problem("elements are nested more than " + DEEPEST_NESTING + " deep");
          }
          path.add(plain(reader.getLocalName()));
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          path.remove(path.size() - 1);
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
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
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (plain(reader.getAttributeLocalName(i)).equals(name)) {
        return reader.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  /** The text inside this element, which is then left. */
  public String text() {
    try {
      String text = reader.getElementText().strip();
      path.remove(path.size() - 1);
      return text;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** The line reached, counted from 1. */
  public int line() {
    return skippedLines + reader.getLocation().getLineNumber();
  }

  /** The error for something wrong on the line reached. */
  public IllegalArgumentException problem(String cause) {
    return file.problem(line(), cause);
  }

  /** The parser never sees a DTD: even when told to skip one, it can crash on it. */
  private String withoutDoctype(String xml) {
    String rest =
        PLAIN_DOCTYPE.matcher(xml).replaceAll(found -> found.group().replaceAll("[^\n]", " "));
    int start = rest.indexOf("<!DOCTYPE");
    if (start >= 0) {
      int line = skippedLines + (int) rest.substring(0, start + 1).lines().count();
      throw file.problem(line, "a DOCTYPE with declarations is not read; delete it");
    }
    return rest;
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private IllegalArgumentException malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    int start = message.indexOf(PARSER_MESSAGE);
    String detail = start < 0 ? message : message.substring(start + PARSER_MESSAGE.length());
    Location where = e.getLocation();
    int line = skippedLines + Math.max(1, where == null ? 1 : where.getLineNumber());
    return file.problem(line, "the XML is malformed or cut short: " + detail);
  }
}
