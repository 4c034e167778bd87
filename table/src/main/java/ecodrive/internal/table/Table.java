package ecodrive.internal.table;

import ecodrive.internal.text.FileKind;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.util.ArrayList;
import java.util.HashMap;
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
  private static final int FEW_NAMES = 3;

  private final TextFile file;
  private final Header header;
  private final Layout layout;
  private final List<ColumnText> texts;
  private final int[] lines;
  private final List<String> notes;
  private final Set<Character> decimalMarks;
  private final Optional<ChannelClocks> clocks;
  private final Map<Quantity, Column> chosen = new HashMap<>();
  private final Map<Quantity, String> doubts = new HashMap<>();
  private final Map<Quantity, Column> used = new LinkedHashMap<>();

  private Table(TextFile file, Header header, List<Quantity> quantities) {
    this.file = file;
    this.header = header;
    Rows rows = new Rows(file, header, quantities);
    layout = rows.layout();
    texts = layout.columns().stream().filter(text -> !text.isEmpty()).toList();
    notes = rows.notes();
    decimalMarks =
        texts.stream()
            .flatMap(text -> text.sureMarks(header.delimiter()).stream())
            .collect(Collectors.toSet());
    int[] fileLines = rows.lines();
    List<ColumnText> own = layout.ownClocks().values().stream().distinct().toList();
    clocks =
        own.isEmpty()
            ? Optional.empty()
            : Optional.of(new ChannelClocks(own, this::numbers, fileLines))
                .filter(merged -> merged.lines().length > 0);
    lines = clocks.map(ChannelClocks::lines).orElse(fileLines);
    if (lines.length > MAX_ROWS) {
      throw file.problem("has more readings than the limit of " + MAX_ROWS);
    }
  }

  /**
   * Finds the table whose columns name some of these quantities.
   *
   * @param example a header to suggest if there is none
   */
  public static Table read(TextFile file, List<Quantity> quantities, String example) {
    FileKind.of(file)
        .filter(kind -> kind != FileKind.ENGINE_MAP || !quantities.contains(Quantity.TORQUE))
        .ifPresent(
            kind -> {
              throw file.problem(kind.refusal());
            });
    if (XmlFile.isXml(file)) {
      throw file.problem("is XML, not a table; export its values as CSV");
    }
    Optional<Header> header = Header.find(file, quantities);
    if (header.isEmpty()) {
      String first = file.text().stripLeading().lines().findFirst().orElse("");
      throw file.problem(
          "no header names a known column (the file starts with %s); expected one such as %s"
              .formatted(TextFile.quote(first), example));
    }
    return new Table(file, header.get(), quantities);
  }

  public int rows() {
    return lines.length;
  }

  /** The line of the file that a row is on. */
  public int line(int row) {
    return lines[row];
  }

  /** The line of each row. The array is the table's own. */
  public int[] lines() {
    return lines;
  }

  /** The header's cells, known or not. */
  public List<String> names() {
    return layout.names();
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
    Column column = chosen.computeIfAbsent(quantity, this::choose);
    used.put(quantity, column);
    return column;
  }

  /** The column of a quantity to check another against; nothing if it cannot be read. */
  public Optional<Column> peek(Quantity quantity) {
    try {
      return Optional.of(chosen.computeIfAbsent(quantity, this::choose));
    } catch (IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  /**
   * The error for a missing column. It lists those there are, those whose names may have been meant
   * for one of some quantities, and the known ones left empty.
   */
  public IllegalArgumentException lacks(String what, List<Quantity> wanted, String example) {
    List<String> shown =
        names().stream().filter(name -> !layout.auxiliary().contains(name)).toList();
    List<String> empty =
        layout.columns().stream().filter(ColumnText::isEmpty).map(ColumnText::name).toList();
    List<String> unknown = notUnderstood(shown, wanted);
    return file.problem(
        header.line(),
        "no values of %s under %s; %s%sadd a column such as %s"
            .formatted(
                what,
                listed(shown),
                unknown.isEmpty() ? "" : "did not understand " + listed(unknown) + "; ",
                empty.isEmpty() ? "" : "no row has a value of " + listed(empty) + "; ",
                example));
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
    List<String> ignored = new ArrayList<>(names());
    ignored.removeAll(layout.auxiliary());
    for (ColumnText text : texts) {
      Column column = used.get(text.heading().quantity());
      if (column != null && text.heading().text().equals(column.name())) {
        ignored.remove(text.name());
      }
    }
    ignored.removeIf(String::isEmpty);
    List<String> all = new ArrayList<>(notes);
    used.keySet().stream().filter(doubts::containsKey).map(doubts::get).forEach(all::add);
    if (!ignored.isEmpty()) {
      all.add("columns not used: " + listed(ignored));
    }
    return all;
  }

  /** The unknown names that resemble a wanted one, or else all of them if they are few. */
  private List<String> notUnderstood(List<String> shown, List<Quantity> wanted) {
    List<String> unknown = new ArrayList<>(shown);
    unknown.removeAll(layout.columns().stream().map(ColumnText::name).toList());
    unknown.removeIf(String::isEmpty);
    List<String> alike = unknown.stream().filter(name -> Heading.resembles(name, wanted)).toList();
    return alike.isEmpty() && unknown.size() <= FEW_NAMES ? unknown : alike;
  }

  private List<ColumnText> candidates(Quantity quantity) {
    return texts.stream().filter(text -> text.heading().quantity().equals(quantity)).toList();
  }

  private Column choose(Quantity quantity) {
    if (!has(quantity)) {
      throw lacks(quantity.label(), List.of(quantity), example(quantity));
    }
    List<ColumnText> best = ColumnChoice.best(candidates(quantity));
    Column first = resolve(best.get(0));
    // Of the many channels that a less usual name fits, some will be something else.
    boolean usual = best.get(0).heading().preference() == 0;
    for (ColumnText other : best.subList(1, best.size())) {
      if ((usual || !other.isBad()) && !first.agreesWith(resolve(other))) {
        String doubt =
            "both %s and %s could be the %s, and they differ"
                .formatted(
                    TextFile.quote(first.name()),
                    TextFile.quote(other.heading().text()),
                    quantity.label());
        if (usual) {
          throw file.problem(header.line(), doubt + "; rename or delete one");
        }
        doubts.putIfAbsent(quantity, doubt + "; took the first");
      }
    }
    return first;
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
    return new Column(this, heading, text.unit(), values(text));
  }

  private double[] values(ColumnText text) {
    if (clocks.isEmpty()) {
      return numbers(text);
    }
    if (text.heading().quantity().equals(Quantity.TIME)) {
      return clocks.get().times();
    }
    Map<ColumnText, ColumnText> own = layout.ownClocks();
    return clocks
        .get()
        .aligned(numbers(text), own.getOrDefault(text, own.values().iterator().next()));
  }

  private double[] numbers(ColumnText text) {
    return text.values(header.delimiter(), decimalMarks);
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
