package ecodrive.internal.compiler;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The generated C, as its functions and the lines between them. TeaVM starts and ends a function in
 * the first column, and indents all that is inside.
 */
final class CProgram {
  private static final Pattern HEAD = Pattern.compile("[A-Za-z][^=(]*?(\\w+)\\(.*\\) \\{");

  /** A function, or one line outside any if the name is empty. */
  static final class Part {
    final String name;
    String text;

    private Part(String name, String text) {
      this.name = name;
      this.text = text;
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Part> functions = new LinkedHashMap<>();

  CProgram(String source) {
    for (Iterator<String> lines = source.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher head = HEAD.matcher(line);
      StringBuilder text = new StringBuilder(line).append('\n');
      boolean function = head.matches();
      while (function && !line.equals("}")) {
        line = lines.next();
        text.append(line).append('\n');
      }
      Part part = new Part(function ? head.group(1) : "", text.toString());
      parts.add(part);
      if (function) {
        functions.put(part.name, part);
      }
    }
  }

  List<Part> parts() {
    return parts;
  }

  Map<String, Part> functions() {
    return functions;
  }

  Part function(String name) {
    Part function = functions.get(name);
    if (function == null) {
      throw new IllegalStateException("TeaVM has not written the function " + name);
    }
    return function;
  }

  /** Changes the first part that has this text. It is an error if none has. */
  void replace(String text, String replacement) {
    Part part =
        parts.stream()
            .filter(candidate -> candidate.text.contains(text))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("TeaVM has not written " + text));
    part.text = part.text.replace(text, replacement);
  }

  /** Makes a statement the first of a function. */
  void prepend(String function, String statement) {
    Part part = function(function);
    int body = part.text.indexOf('\n') + 1;
    part.text =
        part.text.substring(0, body) + "    " + statement + "\n" + part.text.substring(body);
  }

  void remove(String function) {
    parts.remove(function(function));
    functions.remove(function);
  }

  @Override
  public String toString() {
    return parts.stream().map(part -> part.text).collect(Collectors.joining());
  }
}
