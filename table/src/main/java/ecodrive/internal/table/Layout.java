package ecodrive.internal.table;

import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which cell of a row goes to which column. Mostly the header fixes that. But a log with one
 * reading a row names the column in the row, and a log that is resumed may have a new header.
 */
final class Layout {
  /** More names than this are no sensors, and a column for each would fill the memory. */
  private static final int MOST_NAMES = 2000;

  /** A column of the header, with the cell that may hold its hemisphere. */
  private record Slot(int cell, ColumnText column, int hemisphereCell) {
    boolean isTime() {
      return column.heading().quantity().equals(Quantity.TIME);
    }
  }

  private final TextFile file;
  private final List<Quantity> quantities;
  private final Header first;
  private final Map<String, ColumnText> columns = new LinkedHashMap<>();
  private final Map<String, Optional<ColumnText>> sensors = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> auxiliary = new LinkedHashSet<>();
  private final List<Slot> slots = new ArrayList<>();
  private final Map<ColumnText, ColumnText> ownClocks = new LinkedHashMap<>();
  private List<String> header = List.of();
  private Optional<LongForm> longForm = Optional.empty();

  Layout(TextFile file, List<Quantity> quantities, Header first) {
    this.file = file;
    this.quantities = quantities;
    this.first = first;
    use(first.names(), first.headings());
  }

  Collection<ColumnText> columns() {
    return columns.values();
  }

  /** Every name that the file has, known or not. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** The names of the columns that only say more about another. */
  Set<String> auxiliary() {
    return auxiliary;
  }

  boolean hasTime() {
    return slots.stream().anyMatch(Slot::isTime);
  }

  /** By channel, the column of times beside it; empty unless the header repeats such a column. */
  Map<ColumnText, ColumnText> ownClocks() {
    return ownClocks;
  }

  int width() {
    return header.size();
  }

  /** Takes a row as the header from here on, if it starts as the first one did. */
  boolean takeHeader(List<String> cells) {
    if (cells.equals(header)) {
      return true;
    }
    if (first.isResumedBy(cells) && names.size() < MOST_NAMES) {
      use(cells, Header.headings(cells, quantities));
      return true;
    }
    return false;
  }

  /** Whether a row has a value in any known column. */
  boolean hasValue(List<String> cells) {
    return slots.stream().anyMatch(slot -> Header.isValue(cell(cells, slot.cell())))
        || longForm.filter(form -> Header.isValue(cell(cells, form.valueCell()))).isPresent();
  }

  /** Whether a row leaves every known column empty. */
  boolean isBlank(List<String> cells) {
    return slots.stream().allMatch(slot -> Cell.isMissing(cell(cells, slot.cell())));
  }

  /** Stores a row's cells; false if it is the reading of a sensor that does not matter. */
  boolean store(int row, int line, List<String> cells) {
    if (longForm.isPresent()) {
      Optional<ColumnText> sensor = sensor(longForm.get().name(cells));
      // The first row is kept, so that a refusal can list the sensors.
      if (sensor.isEmpty() && row > 0) {
        return false;
      }
      int value = longForm.get().valueCell();
      sensor.ifPresent(column -> column.set(row, line, cell(cells, value)));
    }
    for (Slot slot : slots) {
      String text = cell(cells, slot.cell());
      String letter = cell(cells, slot.hemisphereCell());
      if (Header.startsAsNumber(text)
          && Coordinate.isHemisphere(letter, slot.column().heading().quantity())) {
        text += letter.charAt(0);
        auxiliary.add(cell(header, slot.hemisphereCell()));
      }
      slot.column().set(row, line, text);
    }
    return true;
  }

  private void use(List<String> cells, Map<Integer, Heading> headings) {
    header = cells;
    names.addAll(cells);
    longForm = LongForm.of(cells);
    longForm.ifPresent(form -> auxiliary.addAll(form.names(cells)));
    slots.clear();
    Map<String, Integer> repeats = new HashMap<>();
    headings.forEach(
        (cell, heading) -> {
          Quantity quantity = heading.quantity();
          String key = repeats.merge(heading.text(), 1, Integer::sum) + heading.text();
          ColumnText column =
              columns.computeIfAbsent(key, k -> new ColumnText(file, cells.get(cell), heading));
          int hemisphere =
              quantity.isCoordinate() ? Coordinate.hemisphereColumn(cells, cell, quantity) : -1;
          slots.add(new Slot(cell, column, hemisphere));
        });
    assignClocks();
  }

  private void assignClocks() {
    List<Slot> times = slots.stream().filter(Slot::isTime).toList();
    boolean repeated =
        times.size() > 1
            && times.stream().map(slot -> slot.column().heading().text()).distinct().count() == 1;
    if (repeated) {
      List<Slot> inOrder = new ArrayList<>(slots);
      if (!slots.get(0).isTime() && slots.get(slots.size() - 1).isTime()) {
        Collections.reverse(inOrder);
      }
      Slot clock = times.get(0);
      for (Slot slot : inOrder) {
        if (slot.isTime()) {
          clock = slot;
        } else {
          ownClocks.put(slot.column(), clock.column());
        }
      }
    }
  }

  private Optional<ColumnText> sensor(String name) {
    if (!sensors.containsKey(name) && names.size() < MOST_NAMES) {
      names.add(name);
      Optional<ColumnText> column =
          Heading.parse(name, quantities).map(heading -> new ColumnText(file, name, heading));
      column.ifPresent(known -> columns.put(name, known));
      sensors.put(name, column);
    }
    return sensors.getOrDefault(name, Optional.empty());
  }

  static String cell(List<String> cells, int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }
}
