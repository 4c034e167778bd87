package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The reference tables of a model's variables, in Markdown for the docs and HTML for the FMU. */
public final class VariableTables {
  private record Table(String title, List<String> header, List<List<String>> rows) {}

  private VariableTables() {}

  /** A second-level section. */
  public static String markdown(Variables variables) {
    StringBuilder page = new StringBuilder("## " + variables.modelName() + "\n\n");
    page.append(variables.modelDescription()).append(".\n");
    for (Table table : tables(variables)) {
      page.append("\n### ").append(table.title()).append("\n\n");
      page.append("| ").append(String.join(" | ", table.header())).append(" |\n");
      page.append("|---".repeat(table.header().size())).append("|\n");
      for (List<String> row : table.rows()) {
        page.append("| `").append(row.get(0)).append("` |");
        for (String cell : row.subList(1, row.size())) {
          page.append(' ').append(cell.replace("|", "\\|").replace("<", "&lt;")).append(" |");
        }
        page.append('\n');
      }
    }
    return page.toString();
  }

  static String html(Variables variables) {
    StringBuilder page = new StringBuilder();
    for (Table table : tables(variables)) {
      page.append("<h2>").append(table.title()).append("</h2>\n<table>\n");
      page.append(htmlRow("th", table.header()));
      table.rows().forEach(row -> page.append(htmlRow("td", row)));
      page.append("</table>\n");
    }
    return page.toString();
  }

  private static String htmlRow(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + Text.escaped(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  private static List<Table> tables(Variables variables) {
    return List.of(
        table("Parameters", variables, Causality.PARAMETER, List.of("Default")),
        table("Inputs", variables, Causality.INPUT, List.of("Start")),
        table("Outputs", variables, Causality.OUTPUT, List.of()));
  }

  private static Table table(
      String title, Variables variables, Causality causality, List<String> startColumn) {
    List<String> header = new ArrayList<>(List.of("Name", "Type", "Unit"));
    header.addAll(startColumn);
    header.addAll(List.of("Range", "Meaning"));
    List<Variable> listed = variables.withCausality(causality);
    return new Table(title, header, listed.stream().map(VariableTables::row).toList());
  }

  private static List<String> row(Variable variable) {
    List<String> cells = new ArrayList<>(List.of(variable.name(), variable.typeName()));
    cells.add(variable instanceof RealVariable real ? real.unit() : "");
    if (variable.causality() != Causality.OUTPUT) {
      String start = Text.literal(variable.start());
      cells.add(start.isEmpty() ? "(empty)" : start);
    }
    cells.add(range(variable));
    cells.add(variable.description() + (variable.isTunable() ? " (tunable)" : ""));
    return cells;
  }

  private static String range(Variable variable) {
    if (variable instanceof RealVariable real) {
      return Text.literal(real.min()) + " to " + Text.literal(real.max());
    }
    if (variable instanceof IntegerVariable integer) {
      return integer.min() + " to " + integer.max();
    }
    return "";
  }
}
