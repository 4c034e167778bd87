package ecodrive.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What separates the cells of a row, from the most telling to the least. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  boolean occursIn(String text) {
    return text.indexOf(character) >= 0;
  }

  /** Whether a line ends in empty cells, as a spreadsheet writes above columns without a name. */
  boolean endsTwice(String line) {
    return this != SPACES && line.replace("\n", "").endsWith(String.valueOf(character).repeat(2));
  }

  /** A parser that gives a record for every line from an index on, empty ones too. */
  CSVParser parser(String text, int start) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(this == SPACES ? '\t' : character)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    if (this == SPACES) {
      return CSVParser.parse(withTabs(text.substring(start)), format);
    }
    StringReader reader = new StringReader(text);
    return reader.skip(start) == start
        ? CSVParser.parse(reader, format)
        : CSVParser.parse("", format);
  }

  /** The cells of one line; none if its quotes do not pair. */
  List<String> split(String line) {
    try (CSVParser parser = parser(line, 0)) {
      return parser.stream().findFirst().map(Delimiter::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** A record's cells, trimmed, and without the empty ones at its end. */
  static List<String> cells(CSVRecord record) {
    String[] cells = new String[record.size()];
    int count = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = record.get(i).replace('\u00A0', ' ').replace('\u202F', ' ').strip();
      count = cells[i].isEmpty() ? count : i + 1;
    }
    return List.of(cells).subList(0, count);
  }

  /** A unit in brackets stays with the name before it. */
  private static String withTabs(String text) {
    return text.replaceAll("(?m)^[ \t]++", "").replaceAll("(?<![ \t])[ \t]++(?![(\\[])", "\t");
  }
}
