package ecodrive.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * The cells of a table with one reading a row, as Car Scanner writes it.
 *
 * @param unitCell -1 if the unit is part of the name
 */
record LongForm(int nameCell, int valueCell, int unitCell) {
  private static final List<String> NAMES =
      List.of("pid", "signal", "sensor", "parameter", "channel", "variable", "name");

  static Optional<LongForm> of(List<String> header) {
    List<String> compact = header.stream().map(Heading::compact).toList();
    int value = compact.indexOf("value");
    int unit = Math.max(compact.indexOf("unit"), compact.indexOf("units"));
    return NAMES.stream()
        .filter(name -> value >= 0 && compact.contains(name))
        .findFirst()
        .map(name -> new LongForm(compact.indexOf(name), value, unit));
  }

  /** The name of a row's reading, as a column would have it. */
  String name(List<String> cells) {
    String unit = Layout.cell(cells, unitCell);
    return Layout.cell(cells, nameCell) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  List<String> names(List<String> header) {
    return List.of(header.get(nameCell), header.get(valueCell), Layout.cell(header, unitCell));
  }
}
