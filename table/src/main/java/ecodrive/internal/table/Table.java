package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A table of numbers with named columns, found in a text file however it was saved. */
public final class Table {
  /** The most lines that may follow the header. */
  public static final int MAX_ROWS = 2_000_000;

  /** The largest file, in MB, that a reader of tables takes. */
  public static final int MAX_MEGABYTES = 64;

  private static final int LISTED_NAMES = 8;

  private final TextFile file;
  private final Header header;
  private final List<ColumnText> texts;
  private final int[] lines;
  private final List<String> notes;
  private final Set<Character> decimalMarks;
  private final Map<Quantity, Column> used = new LinkedHashMap<>();

  private Table(TextFile file, Header header) {
    this.file = file;
    this.header = header;
    Rows rows = new Rows(file, header);
    texts = rows.columns().stream().filter(text -> !text.isEmpty()).toList();
    lines = rows.lines();
    notes = rows.notes();
    decimalMarks =
        texts.stream()
            .flatMap(text -> text.sureMarks(header.delimiter()).stream())
            .collect(Collectors.toSet());
  }

  /**
   * Finds the table whose columns name some of these quantities.
   *
   * @param example a header to suggest if there is none
   */
  public static Table read(TextFile file, List<Quantity> quantities, String example) {
    Optional<Header> header = Header.find(file, quantities);
    if (header.isEmpty()) {
      String first = file.text().stripLeading().lines().findFirst().orElse("");
      throw file.problem(
          "no header names a known column (the file starts with %s); expected one such as %s"
              .formatted(TextFile.quote(first), example));
    }
    return new Table(file, header.get());
  }

  public int rows() {
    return lines.length;
  }

  /** The line of the file that a row is on. */
  public int line(int row) {
    return lines[row];
  }

  /** The header's cells, known or not. */
  public List<String> names() {
    return header.names();
  }

  /** Whether a column that is not empty holds this quantity. */
  public boolean has(Quantity quantity) {
    return !candidates(quantity).isEmpty();
  }

  /** Whether such a column also states its unit. */
  public boolean hasWithUnit(Quantity quantity) {
    return candidates(quantity).stream().anyMatch(text -> text.unit().isPresent());
  }

  /** The column of a quantity, which from now on counts as used; an error if there is none. */
  public Column column(Quantity quantity) {
    return used.computeIfAbsent(quantity, this::choose);
  }

  /** The error for a missing column, which lists those there are. */
  public IllegalArgumentException lacks(String what, String example) {
    return file.problem(
        header.line(),
        "no values of %s under %s; add a column such as %s"
            .formatted(what, listed(header.names()), example));
  }

  public IllegalArgumentException problem(int row, String cause) {
    return file.problem(lines[row], cause);
  }

  /** The name, meaning and unit of each column that was used. */
  public List<String> usedColumns() {
    return used.values().stream().map(Column::description).toList();
  }

  /** What of the file was not used. */
  public List<String> notes() {
    List<String> ignored = new ArrayList<>(header.names());
    header
        .headings()
        .forEach(
            (index, heading) -> {
              Column column = used.get(heading.quantity());
              if (column != null && heading.text().equals(column.name())) {
                ignored.set(index, "");
              }
            });
    ignored.removeIf(String::isEmpty);
    List<String> all = new ArrayList<>(notes);
    if (!ignored.isEmpty()) {
      all.add("columns not used: " + listed(ignored));
    }
    return all;
  }

  private List<ColumnText> candidates(Quantity quantity) {
    return texts.stream().filter(text -> text.heading().quantity().equals(quantity)).toList();
  }

  /** A column with a unit goes before one without. Equals must agree. */
  private Column choose(Quantity quantity) {
    List<ColumnText> candidates = candidates(quantity);
    int bestRank =
        candidates.stream()
            .map(Table::rank)
            .min(Comparator.naturalOrder())
            .orElseThrow(() -> lacks(quantity.label(), example(quantity)));
    List<Column> best =
        candidates.stream().filter(text -> rank(text) == bestRank).map(this::resolve).toList();
    for (Column other : best) {
      if (!best.get(0).agreesWith(other)) {
        throw file.problem(
            header.line(),
            "both %s and %s could be the %s, and they differ; rename or delete one"
                .formatted(
                    TextFile.quote(best.get(0).name()),
                    TextFile.quote(other.name()),
                    quantity.label()));
      }
    }
    return best.get(0);
  }

  private static int rank(ColumnText text) {
    return text.heading().unit().isPresent() ? 0 : text.unit().isPresent() ? 1 : 2;
  }

  private Column resolve(ColumnText text) {
    Heading heading = text.heading();
    if (heading.unit().isEmpty() && !heading.unitText().isEmpty()) {
      throw file.problem(
          header.line(),
          "column %s is in %s, which is not a known unit of %s; use one of %s"
              .formatted(
                  TextFile.quote(heading.text()),
                  TextFile.quote(heading.unitText()),
                  heading.quantity().label(),
                  heading.quantity().units().stream()
                      .map(Unit::symbol)
                      .collect(Collectors.joining(", "))));
    }
    return new Column(this, heading, text.unit(), text.values(header.delimiter(), decimalMarks));
  }

  private static String example(Quantity quantity) {
    return TextFile.quote(quantity.label() + " [" + quantity.units().get(0).symbol() + "]");
  }

  private static String listed(List<String> names) {
    String first =
        names.stream().limit(LISTED_NAMES).map(TextFile::quote).collect(Collectors.joining(", "));
    int more = names.size() - LISTED_NAMES;
    return more > 0 ? first + " and " + more + " more" : first;
  }
}
