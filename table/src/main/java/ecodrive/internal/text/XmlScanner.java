package ecodrive.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Splits XML without a DTD into tags and text, and refuses it unless its tags match. The FMUs have
 * none of the JDK's parsers, and must read a file as the command line does.
 */
final class XmlScanner {
  /** What {@link #next} has read. An empty element gives a start and an end. */
  enum Token {
    START,
    END,
    END_OF_FILE
  }

  /** An attribute of a start tag. */
  record Attribute(String name, String value) {}

  private static final int LONGEST_REFERENCE = 32;
  private static final int MOST_ATTRIBUTES = 1000;
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private final TextFile file;
  private final String xml;
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Attribute> attributes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int line = 1;
  private int countedUpTo;
  private boolean hadRoot;
  private boolean inEmptyElement;

  XmlScanner(TextFile file) {
    this.file = file;
    xml = file.text();
  }

  /** Reads up to the end of the next tag. */
  Token next() {
    text.setLength(0);
    if (inEmptyElement) {
      inEmptyElement = false;
      open.pop();
      return Token.END;
    }
    while (position < xml.length()) {
      if (xml.charAt(position) != '<') {
        if (open.isEmpty() && !Character.isWhitespace(xml.charAt(position))) {
          throw malformed("there is text outside the outermost element");
        }
        readCharacter(text);
      } else if (take("</")) {
        return endTag();
      } else if (!readSection()) {
        position++;
        return startTag();
      }
    }
    if (!open.isEmpty() || !hadRoot) {
      throw malformed(hadRoot ? "it ends inside " + TextFile.quote(name()) : "it has no element");
    }
    return Token.END_OF_FILE;
  }

  /** Of the innermost element that is open, with its prefix. */
  String name() {
    return open.getFirst();
  }

  /** Those of the last start tag. */
  List<Attribute> attributes() {
    return attributes;
  }

  /** What stood between the last two tags. */
  String text() {
    return text.toString();
  }

  /** The line reached, counted from 1. */
  int line() {
    for (; countedUpTo < position; countedUpTo++) {
      line += xml.charAt(countedUpTo) == '\n' ? 1 : 0;
    }
    return line;
  }

  IllegalArgumentException malformed(String cause) {
    return file.problem(line(), "the XML is malformed or cut short: " + cause);
  }

  /** Reads a comment, an instruction, a DOCTYPE or CDATA, if one starts here. */
  private boolean readSection() {
    if (take("<!--")) {
      takeThrough("-->");
    } else if (take("<?")) {
      takeThrough("?>");
    } else if (take("<![CDATA[")) {
      text.append(takeThrough("]]>"));
    } else if (take("<!DOCTYPE")) {
      int start = line();
      String doctype = takeThrough(">");
      if (doctype.contains("[") || doctype.contains("<")) {
        throw file.problem(start, "a DOCTYPE with declarations is not read; delete it");
      }
    } else {
      return false;
    }
    return true;
  }

  private Token startTag() {
    if (open.isEmpty() && hadRoot) {
      throw malformed("there is more after the outermost element");
    }
    hadRoot = true;
    open.push(takeName());
    attributes.clear();
    for (skipSpace(); !take(">"); skipSpace()) {
      if (take("/>")) {
        inEmptyElement = true;
        break;
      }
      if (attributes.size() == MOST_ATTRIBUTES) {
        throw malformed("an element has more than " + MOST_ATTRIBUTES + " attributes");
      }
      String name = takeName();
      if (attributes.stream().anyMatch(earlier -> earlier.name().equals(name))) {
        throw malformed("the attribute " + TextFile.quote(name) + " is given twice");
      }
      attributes.add(new Attribute(name, takeValue(name)));
    }
    return Token.START;
  }

  private Token endTag() {
    String name = takeName();
    skipSpace();
    if (open.isEmpty() || !name.equals(name()) || !take(">")) {
      String wanted = open.isEmpty() ? "no end tag" : "the end of " + TextFile.quote(name());
      throw malformed(wanted + " belongs here, not " + TextFile.quote("</" + name));
    }
    open.pop();
    return Token.END;
  }

  private String takeValue(String name) {
    skipSpace();
    boolean assigned = take("=");
    skipSpace();
    String quote = take("\"") ? "\"" : take("'") ? "'" : "";
    StringBuilder value = new StringBuilder();
    while (assigned && !quote.isEmpty() && position < xml.length() && xml.charAt(position) != '<') {
      if (take(quote)) {
        return value.toString();
      }
      readCharacter(value);
    }
    throw malformed("the attribute " + TextFile.quote(name) + " needs a value in quotes");
  }

  /** Names and links often have an ampersand that their writer did not escape, so one may stand. */
  private void readCharacter(StringBuilder into) {
    char c = xml.charAt(position++);
    int end = position;
    while (c == '&'
        && end < xml.length()
        && end - position < LONGEST_REFERENCE
        && inReference(end)) {
      end++;
    }
    if (end > position && xml.startsWith(";", end)) {
      into.append(referenced(xml.substring(position, end)));
      position = end + 1;
    } else {
      into.append(c);
    }
  }

  private boolean inReference(int index) {
    char c = xml.charAt(index);
    return c == '#' || c == '_' || (c <= 'z' && Character.isLetterOrDigit(c));
  }

  private String referenced(String reference) {
    if (reference.matches("#0*\\d{1,7}|#x0*\\p{XDigit}{1,6}")) {
      int code =
          reference.startsWith("#x")
              ? Integer.parseInt(reference.substring(2), 16)
              : Integer.parseInt(reference.substring(1));
      if (code > 0 && code <= Character.MAX_CODE_POINT) {
        return new String(Character.toChars(code));
      }
    }
    String character = ENTITIES.get(reference);
    if (character == null) {
      throw malformed(TextFile.quote("&" + reference + ";") + " stands for no character");
    }
    return character;
  }

  private String takeName() {
    int start = position;
    while (position < xml.length() && inName(xml.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw malformed("a name or the end of the tag belongs here");
    }
    return xml.substring(start, position);
  }

  private static boolean inName(char c) {
    return c > ' ' && "<>/=\"'&!?".indexOf(c) < 0;
  }

  private String takeThrough(String end) {
    int start = position;
    int found = xml.indexOf(end, start);
    if (found < 0) {
      throw malformed(TextFile.quote(end) + " is missing");
    }
    position = found + end.length();
    return xml.substring(start, found);
  }

  private boolean take(String expected) {
    boolean found = xml.startsWith(expected, position);
    position += found ? expected.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (position < xml.length() && xml.charAt(position) <= ' ') {
      position++;
    }
  }
}
