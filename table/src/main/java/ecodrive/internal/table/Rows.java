package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows below a header, keeping only the columns of known quantities. */
final class Rows {
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|summe)s?:?");
  private static final int LONGEST_LINE = 100_000;

  private final TextFile file;
  private final Header header;
  private final Map<Integer, ColumnText> columns = new LinkedHashMap<>();
  private final IntStream.Builder lines = IntStream.builder();
  private final List<String> notes = new ArrayList<>();
  private int count;
  private int firstTextLine;
  private String firstText = "";

  Rows(TextFile file, Header header) {
    this.file = file;
    this.header = header;
    header.headings().forEach((i, heading) -> columns.put(i, new ColumnText(file, heading)));
    read(body());
    if (count == 0) {
      throw file.problem(header.line(), "no row of numbers follows the header");
    }
    if (firstTextLine > 0) {
      notes.add("ignored the text below the table, from line " + firstTextLine);
    }
  }

  List<ColumnText> columns() {
    return List.copyOf(columns.values());
  }

  /** The line of each row. Call it once. */
  int[] lines() {
    return lines.build().toArray();
  }

  List<String> notes() {
    return notes;
  }

  private String body() {
    String text = file.text();
    int bodyStart = text.length();
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      int next = end < 0 ? text.length() : end + 1;
      if (next - start > LONGEST_LINE) {
        throw file.problem(line, "longer than the limit of " + LONGEST_LINE + " characters");
      }
      bodyStart = line == header.lastLine() ? next : bodyStart;
      start = next;
    }
    if (line - header.lastLine() - 1 > Table.MAX_ROWS) {
      throw file.problem("has more rows than the limit of " + Table.MAX_ROWS);
    }
    return text.substring(bodyStart);
  }

  private void read(String body) {
    int line = header.lastLine() + 1;
    try (CSVParser parser = header.delimiter().parser(body)) {
      for (CSVRecord record : parser) {
        take(line, Delimiter.cells(record));
        line = header.lastLine() + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw unclosedQuote(line);
    }
  }

  private void take(int line, List<String> cells) {
    if (cells.stream().anyMatch(this::swallowsRows)) {
      throw unclosedQuote(line);
    }
    if (cells.stream().noneMatch(Header::hasContent)
        || Header.isComment(cells.get(0))
        || cells.equals(header.names())) {
      return;
    }
    if (isText(cells)) {
      if (firstTextLine == 0) {
        firstTextLine = line;
        firstText = String.join(" ", cells);
      }
      return;
    }
    if (firstTextLine > 0) {
      throw file.problem(
          firstTextLine,
          TextFile.quote(firstText) + " is not a row of numbers; delete it, or start it with #");
    }
    if (cells.size() > header.names().size()) {
      throw file.problem(
          line,
          "%s cells, but the header has %s; name every column, and write decimals with a point"
              .formatted(cells.size(), header.names().size()));
    }
    columns.forEach((i, column) -> column.add(line, i < cells.size() ? cells.get(i) : ""));
    lines.add(line);
    count++;
  }

  /** A footer or a row of totals, which may only stand below the table. */
  private boolean isText(List<String> cells) {
    if (Header.startsAsNumber(cells.get(0))) {
      return false;
    }
    return SUMMARY.matcher(cells.get(0)).matches()
        || columns.keySet().stream()
            .noneMatch(i -> i < cells.size() && Header.startsAsNumber(cells.get(i)));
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
