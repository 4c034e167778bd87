package ecodrive.internal.compiler;

import java.net.URI;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins TeaVM's files into one, with each header written out where it is first included. */
final class Amalgamation {
  private static final Pattern INCLUDE = Pattern.compile("\\s*#include \"(.+)\"");

  /** The parts of TeaVM's runtime that are used. teavm_port.h stands in for the rest. */
  private static final Set<String> RUNTIME =
      Set.of(
          "arrayclass",
          "arrayclass_gen",
          "callsites",
          "core",
          "core_defs",
          "core_gen",
          "exceptions",
          "main",
          "references",
          "runtime",
          "special",
          "stack",
          "strings");

  private final Map<String, String> files;
  private final Set<String> written = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private Amalgamation(Map<String, String> files) {
    this.files = files;
  }

  /** The keys are the files' paths. */
  static String of(Map<String, String> files) {
    Amalgamation all = new Amalgamation(files);
    all.add("core.h");
    all.add("string.h");
    all.add("all.c");
    return all.text.toString();
  }

  private void add(String path) {
    if (!isUsed(path) || !written.add(path)) {
      return;
    }
    for (String line : Objects.requireNonNull(files.get(path), path).lines().toList()) {
      Matcher include = INCLUDE.matcher(line);
      if (include.matches()) {
        add(URI.create(path).resolve(include.group(1)).getPath());
      } else if (!line.equals("#pragma once") && !(path.equals("all.c") && line.startsWith("#"))) {
        text.append(line).append('\n');
      }
    }
  }

  private static boolean isUsed(String path) {
    return path.contains("/")
        || path.equals("all.c")
        || path.equals("string.h")
        || RUNTIME.contains(path.substring(0, path.length() - ".c".length()));
  }
}
