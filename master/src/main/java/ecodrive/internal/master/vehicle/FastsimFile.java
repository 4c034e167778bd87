package ecodrive.internal.master.vehicle;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The named values in a vehicle file of FASTSim 2, which is CSV or YAML. */
final class FastsimFile {
  private static final String TYPE = "veh_pt_type";

  /** The type's name as a key of YAML or a cell of CSV, with what follows it. */
  private static final Pattern MARK =
      Pattern.compile("(?im)(?:^|[,;\t])[ \"]*+(veh_?pt_?type|pt_type)[ \"]*+([:,;\t])");

  /** Those of FASTSim's earlier names that differ by more than their underscores. */
  private static final Map<String, String> EARLIER_NAMES =
      Map.of(
          "maxfuelstorkw", "fsmaxkw",
          "fuelstorkwh", "fskwh",
          "fuelstorkwhperkg", "fskwhperkg",
          "maxfuelconvkw", "fcmaxkw",
          "fuelconvbasekg", "fcbasekg",
          "fuelconvkwperkg", "fckwperkg",
          "maxmotorkw", "mcmaxkw",
          "maxesskw", "essmaxkw",
          "maxesskwh", "essmaxkwh");

  private static final Pattern NO_VALUE = Pattern.compile("(?i)|~|null|none|\\.?nan");

  private final TextFile file;
  private final Map<String, String> values = new HashMap<>();

  FastsimFile(TextFile file) {
    this.file = file;
    Matcher mark = MARK.matcher(file.text());
    if (!mark.find() || mark.group(1).equalsIgnoreCase("pt_type")) {
      throw file.problem("is a vehicle of FASTSim 3, but only those of FASTSim 2 can be read");
    }
    if (mark.group(2).equals(":")) {
      readYaml();
    } else {
      readCsv(mark.group(2));
    }
  }

  static boolean recognises(TextFile file) {
    return MARK.matcher(file.text()).find();
  }

  IllegalArgumentException problem(String cause) {
    return file.problem(cause);
  }

  /** Conv, HEV, PHEV or BEV. */
  String type() {
    return text(TYPE).orElseThrow(() -> missing(TYPE));
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(key(name)))
        .filter(text -> !NO_VALUE.matcher(text).matches());
  }

  boolean flag(String name) {
    return text(name).filter(text -> text.matches("(?i)true|1(\\.0)?")).isPresent();
  }

  /** A number that must be there, and within a range. */
  double number(String name, double min, double max) {
    return parse(name, text(name).orElseThrow(() -> missing(name)), min, max);
  }

  /** A number that may be left out. */
  double numberOr(String name, double usual, double min, double max) {
    return text(name).isEmpty() ? usual : number(name, min, max);
  }

  /** A list of numbers between 0 and 1. */
  Optional<double[]> fractions(String name) {
    return text(name)
        .map(text -> text.replaceAll("^\\[|,?\\s*+]$", "").strip().split("\\s*+,\\s*+|\\s++", -1))
        .map(cells -> Arrays.stream(cells).mapToDouble(cell -> parse(name, cell, 0, 1)).toArray());
  }

  private double parse(String name, String text, double min, double max) {
    double value =
        Decimals.hasAmbiguousComma(text) ? Double.NaN : Decimals.parse(text.replace(',', '.'));
    if (!(value >= min && value <= max)) {
      throw problem(
          "%s has %s, but needs a number between %s and %s, with a decimal point"
              .formatted(name, TextFile.quote(text), Decimals.exact(min), Decimals.exact(max)));
    }
    return value;
  }

  private IllegalArgumentException missing(String name) {
    return problem("is a FASTSim vehicle with no value for " + name);
  }

  private static String key(String name) {
    String compact = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return EARLIER_NAMES.getOrDefault(compact, compact);
  }

  private void put(String name, String value) {
    String text = value.replace('\u00A0', ' ').strip();
    String earlier = key(name).isEmpty() ? null : values.put(key(name), text);
    if (earlier != null && !earlier.equals(text)) {
      throw problem(TextFile.quote(name) + " has two values; keep one");
    }
  }

  /** Only the nodes are read, so no tag of the file makes an object. */
  private void readYaml() {
    try {
      if (new Yaml().compose(new StringReader(file.text())) instanceof MappingNode vehicle) {
        vehicle
            .getValue()
            .forEach(entry -> put(scalar(entry.getKeyNode()), flat(entry.getValueNode())));
      }
    } catch (MarkedYAMLException e) {
      throw file.problem(e.getProblemMark().getLine() + 1, "is not YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw problem("is not YAML: " + e.getMessage());
    }
  }

  /** A list may stand alone, or as the {@code data} of an array. */
  private static String flat(Node node) {
    Node list = node;
    if (node instanceof MappingNode array) {
      list =
          array.getValue().stream()
              .filter(entry -> scalar(entry.getKeyNode()).equals("data"))
              .map(entry -> entry.getValueNode())
              .findFirst()
              .orElse(node);
    }
    return list instanceof SequenceNode items
        ? items.getValue().stream().map(FastsimFile::scalar).collect(Collectors.joining(" "))
        : scalar(list);
  }

  private static String scalar(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  /** The names run down a column with their values beside them, or along a header above them. */
  private void readCsv(String delimiter) {
    List<List<String>> rows = rows(delimiter);
    for (int i = 0; i < rows.size(); i++) {
      List<String> keys = rows.get(i).stream().map(FastsimFile::key).toList();
      int column = keys.indexOf(key(TYPE));
      if (column >= 0 && keys.contains(key("drag_coef"))) {
        readBelow(rows.get(i), rows.subList(i + 1, rows.size()));
        return;
      } else if (column >= 0) {
        int titled = rows.get(0).stream().map(FastsimFile::key).toList().indexOf("paramvalue");
        int value = titled >= 0 ? titled : column + 1;
        rows.stream()
            .filter(row -> row.size() > Math.max(column, value))
            .forEach(row -> put(row.get(column), row.get(value)));
        return;
      }
    }
  }

  private void readBelow(List<String> names, List<List<String>> vehicles) {
    if (vehicles.size() != 1) {
      throw problem("holds " + vehicles.size() + " FASTSim vehicles; keep the header and one row");
    }
    List<String> cells = vehicles.get(0);
    for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
      put(names.get(i), cells.get(i));
    }
  }

  private List<List<String>> rows(String delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(file.text(), format)) {
      return parser.stream()
          .map(row -> row.toList())
          .filter(row -> !String.join("", row).isBlank())
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw problem("a quotation mark is opened and not closed");
    }
  }
}
