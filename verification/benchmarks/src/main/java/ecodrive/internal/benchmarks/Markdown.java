package ecodrive.internal.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Prints a benchmark's results, the same in every locale. */
final class Markdown {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private Markdown() {}

  static void header(String... columns) {
    row(columns);
    OUT.println("|" + "---|".repeat(columns.length));
  }

  static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }

  static void row(List<String> cells) {
    row(cells.toArray(String[]::new));
  }

  static void paragraph(String text) {
    OUT.println();
    OUT.println(text);
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** How many cases there are. A few seeds are named, so that they can be looked into. */
  static String count(List<Long> seeds) {
    return seeds.size() + (seeds.isEmpty() || seeds.size() > 4 ? "" : " " + seeds);
  }

  /** How far a value is above a reference. */
  static String percentAbove(double value, double reference) {
    return String.format(Locale.ROOT, "%+.2f %%", 100 * (value / reference - 1));
  }
}
