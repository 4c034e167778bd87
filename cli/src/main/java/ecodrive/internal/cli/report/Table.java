package ecodrive.internal.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A table of plain text for the report. */
public record Table(String title, List<String> header, List<List<String>> rows) {
  public Table {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /** For the terminal, with the header and each row in this format. */
  List<String> lines(String format) {
    List<String> lines = new ArrayList<>(List.of(title, format.formatted(header.toArray())));
    rows.forEach(row -> lines.add(format.formatted(row.toArray())));
    return lines;
  }

  /** Without the columns in which every cell is a dash, for unknown. */
  Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals("-")))
            .boxed()
            .toList();
    UnaryOperator<List<String>> cut = row -> kept.stream().map(row::get).toList();
    return new Table(title, cut.apply(header), rows.stream().map(cut).toList());
  }
}
