package ecodrive.internal.vehicle.driveline.file;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The values in a driveline's description, each within its range. The file is the plain part of
 * TOML: {@code name = value} with numbers, lists of numbers, quoted text and comments. Its section
 * headings only group the names for a reader.
 */
final class Description {
  private static final Pattern QUOTED = Pattern.compile("[^#=]*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Pattern SECTION = Pattern.compile("\\[[A-Za-z_ .-]++\\]");

  private record Value(int line, String text, List<Double> numbers) {}

  private final TextFile file;
  private final Map<Key, Value> values = new EnumMap<>(Key.class);

  Description(TextFile file) {
    this.file = file;
    List<String> lines = file.text().lines().map(Description::withoutComment).toList();
    int next = 0;
    while (next < lines.size()) {
      int line = next + 1;
      String last = lines.get(next++);
      StringBuilder setting = new StringBuilder(last);
      boolean opensList = last.matches("[^=]*+=\\s*+\\[.*");
      while (opensList && !last.contains("]") && next < lines.size()) {
        last = lines.get(next++);
        setting.append(' ').append(last);
      }
      if (!setting.isEmpty() && !SECTION.matcher(setting).matches()) {
        add(line, setting.toString());
      }
    }
  }

  boolean has(Key key) {
    return values.containsKey(key);
  }

  Optional<String> text(Key key) {
    return Optional.ofNullable(values.get(key)).map(Value::text);
  }

  List<Double> numbers(Key key) {
    Value value = values.get(key);
    if (value == null) {
      throw file.problem("lacks " + key + "; add a line such as " + key + " = ...");
    }
    return value.numbers();
  }

  double number(Key key) {
    return numbers(key).get(0);
  }

  double numberOr(Key key, double usual) {
    return has(key) ? number(key) : usual;
  }

  /** The error for a key's value, on its line if the file has one. */
  IllegalArgumentException problem(Key key, String cause) {
    Value value = values.get(key);
    String message = key + " " + cause;
    return value == null ? file.problem(message) : file.problem(value.line(), message);
  }

  private static String withoutComment(String line) {
    Matcher quoted = QUOTED.matcher(line);
    int comment = line.indexOf('#', quoted.lookingAt() ? quoted.end() : 0);
    return (comment < 0 ? line : line.substring(0, comment)).replace('\u00A0', ' ').strip();
  }

  private void add(int line, String setting) {
    int equals = setting.indexOf('=');
    if (equals < 0) {
      throw file.problem(
          line, TextFile.quote(setting) + " is not NAME = VALUE, such as axle_ratio = 3.6");
    }
    Key key = key(line, setting.substring(0, equals).strip());
    String text = setting.substring(equals + 1).strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
    List<Double> numbers = key.namesAFile() ? List.of() : parse(line, key, text);
    Value earlier = values.put(key, new Value(line, text, numbers));
    if (earlier != null) {
      throw file.problem(line, key + " is also set on line " + earlier.line() + "; keep one");
    }
  }

  private Key key(int line, String name) {
    for (Key key : Key.values()) {
      if (key.name().equalsIgnoreCase(name)) {
        return key;
      }
    }
    String names = Arrays.stream(Key.values()).map(Key::toString).collect(Collectors.joining(", "));
    throw file.problem(
        line, TextFile.quote(name) + " is not a name of a driveline; those are " + names);
  }

  private List<Double> parse(int line, Key key, String text) {
    List<String> cells = List.of(text);
    if (key.isByGear() && text.startsWith("[") && text.endsWith("]")) {
      String list = text.substring(1, text.length() - 1).strip().replaceFirst(",$", "");
      cells = List.of(list.split(",", -1));
    }
    List<Double> numbers = new ArrayList<>();
    for (String cell : cells) {
      double number = Decimals.parse(cell.strip().replace("_", ""));
      if (Double.isNaN(number)) {
        String form = key.isByGear() ? "a list such as [3.5, 2.1, 1]" : "a number alone";
        throw file.problem(
            line,
            "%s is %s; write %s, with a decimal point".formatted(key, TextFile.quote(text), form));
      }
      if (number < key.min || number > key.max) {
        throw file.problem(
            line,
            "%s has %s, but must be between %s and %s"
                .formatted(key, cell.strip(), Decimals.exact(key.min), Decimals.exact(key.max)));
      }
      numbers.add(number);
    }
    return numbers;
  }
}
