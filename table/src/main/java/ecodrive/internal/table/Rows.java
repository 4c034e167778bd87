package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows below a header, keeping only the columns of known quantities. */
final class Rows {
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|summe)s?:?");
  private static final int FEWEST_LOGGED_ROWS = 10;
  private static final int LONGEST_LINE = 100_000;

  private final TextFile file;
  private final Header header;
  private final Layout layout;
  private final IntStream.Builder lines = IntStream.builder();
  private final List<String> notes = new ArrayList<>();
  private boolean hasUnnamedColumns;

  /** The line that has no line end; 0 if every line has one. */
  private int lastLine;

  private int lastWidth;
  private int count;
  private int firstTextLine;
  private String firstText = "";

  /** Whether the text since the last row of numbers stands only in columns that do not matter. */
  private boolean isTextAside = true;

  private int firstAsideLine;

  Rows(TextFile file, Header header, List<Quantity> quantities) {
    this.file = file;
    this.header = header;
    layout = new Layout(file, quantities, header);
    read(bodyStart());
    layout.columns().forEach(column -> column.resize(count));
    if (count == 0) {
      throw file.problem(header.line(), "no row of numbers follows the header");
    }
    if (firstAsideLine > 0) {
      notes.add("left out rows with text and no values, the first on line " + firstAsideLine);
    }
    if (firstTextLine > 0) {
      notes.add("ignored the text below the table, from line " + firstTextLine);
    }
  }

  Layout layout() {
    return layout;
  }

  /** The line of each row. Call it once. */
  int[] lines() {
    return lines.build().toArray();
  }

  List<String> notes() {
    return notes;
  }

  private int bodyStart() {
    String text = file.text();
    int bodyStart = text.length();
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      int next = end < 0 ? text.length() : end + 1;
      if (next - start > LONGEST_LINE) {
        throw file.problem(line, "longer than the limit of " + LONGEST_LINE + " characters");
      }
      if (line == header.line()) {
        hasUnnamedColumns = header.delimiter().endsTwice(text.substring(start, next));
      }
      lastLine = end < 0 ? line : 0;
      bodyStart = line == header.lastLine() ? next : bodyStart;
      start = next;
    }
    if (line - header.lastLine() - 1 > Table.MAX_ROWS) {
      throw file.problem("has more rows than the limit of " + Table.MAX_ROWS);
    }
    return bodyStart;
  }

  private void read(int start) {
    int line = header.lastLine() + 1;
    try (CSVParser parser = header.delimiter().parser(file.text(), start)) {
      for (CSVRecord record : parser) {
        if (isCutShort(record, line)) {
          notes.add("left out line " + line + ", where the recording breaks off");
        } else {
          take(line, Delimiter.cells(record));
        }
        line = header.lastLine() + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw unclosedQuote(line);
    }
  }

  /** An app that is closed while it logs leaves half a row, and perhaps half a number. */
  private boolean isCutShort(CSVRecord record, int line) {
    boolean cut = line == lastLine && count >= FEWEST_LOGGED_ROWS && record.size() < lastWidth;
    lastWidth = record.size();
    return cut && layout.hasTime() && layout.hasValue(Delimiter.cells(record));
  }

  private void take(int line, List<String> cells) {
    if (cells.stream().anyMatch(this::swallowsRows)) {
      throw unclosedQuote(line);
    }
    if (cells.stream().noneMatch(Header::hasContent)
        || Header.isComment(cells.get(0))
        || layout.takeHeader(cells)) {
      return;
    }
    if (isText(cells)) {
      if (firstTextLine == 0) {
        firstTextLine = line;
        firstText = String.join(" ", cells);
      }
      isTextAside &= layout.isBlank(cells);
      return;
    }
    if (!isTextAside) {
      throw file.problem(
          firstTextLine,
          TextFile.quote(firstText) + " is not a row of numbers; delete it, or start it with #");
    }
    firstAsideLine = firstAsideLine == 0 ? firstTextLine : firstAsideLine;
    firstTextLine = 0;
    // Only a comma can be both the delimiter and a decimal mark, and so shift the cells.
    if (cells.size() > layout.width()
        && !(hasUnnamedColumns && header.delimiter() != Delimiter.COMMA)) {
      throw file.problem(
          line,
          "%s cells, but the header has %s; name every column, and write decimals with a point"
              .formatted(cells.size(), layout.width()));
    }
    if (layout.store(count, line, cells)) {
      lines.add(line);
      count++;
    }
  }

  /** A footer or a row of totals, which may only stand below the table. */
  private boolean isText(List<String> cells) {
    if (Header.startsAsNumber(cells.get(0))) {
      return false;
    }
    return SUMMARY.matcher(cells.get(0)).matches()
        || !(layout.hasValue(cells) || isBlankReading(cells));
  }

  /** A row of a log in which only sensors that do not matter have answered. */
  private boolean isBlankReading(List<String> cells) {
    return Cell.isMissing(cells.get(0))
        && cells.stream().allMatch(cell -> Cell.isMissing(cell) || Header.isValue(cell));
  }

  /** A remark may run over several lines, but not over lines that look like rows. */
  private boolean swallowsRows(String cell) {
    return cell.indexOf('\n') >= 0
        && cell.lines()
            .skip(1)
            .anyMatch(line -> Header.startsAsNumber(line) && header.delimiter().occursIn(line));
  }

  private IllegalArgumentException unclosedQuote(int line) {
    return file.problem(line, "a quotation mark is opened and not closed");
  }
}
