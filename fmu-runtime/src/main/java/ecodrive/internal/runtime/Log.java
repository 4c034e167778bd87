package ecodrive.internal.runtime;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Passes on the messages of the categories that the host has asked for. */
final class Log {
  /** The standard suggests these names, so hosts ask for them without looking. */
  private static final Set<String> UNUSED_STANDARD_NAMES =
      Set.of(
          "logSingularLinearSystems",
          "logNonlinearSystems",
          "logDynamicStateSelection",
          "logStatusDiscard",
          "logStatusFatal",
          "logStatusPending");

  private final BiConsumer<LogCategory, String> sink;
  private final Set<LogCategory> enabled = EnumSet.of(LogCategory.WARNING);

  Log(BiConsumer<LogCategory, String> sink) {
    this.sink = sink;
  }

  /** Turns the named categories on or off; no name means the ones for debugging. */
  void configure(boolean on, List<String> names) {
    Set<LogCategory> chosen = EnumSet.noneOf(LogCategory.class);
    for (String name : names.isEmpty() ? List.of(LogCategory.ALL) : names) {
      chosen.addAll(named(name, on));
    }
    if (on) {
      enabled.addAll(chosen);
    } else {
      enabled.removeAll(chosen);
    }
  }

  private static Set<LogCategory> named(String name, boolean on) {
    if (name.equals(LogCategory.ALL)) {
      return EnumSet.range(LogCategory.EVENT, on ? LogCategory.WARNING : LogCategory.DETAIL);
    }
    for (LogCategory category : LogCategory.values()) {
      if (category.fmiName().equals(name)) {
        return Set.of(category);
      }
    }
    if (UNUSED_STANDARD_NAMES.contains(name)) {
      return Set.of();
    }
    List<String> known = Arrays.stream(LogCategory.values()).map(LogCategory::fmiName).toList();
    throw FmiException.badInput("there is no log category '" + name + "'; there are " + known);
  }

  boolean passes(LogCategory category) {
    return category == LogCategory.BAD_INPUT
        || category == LogCategory.ERROR
        || enabled.contains(category);
  }

  void write(LogCategory category, String message) {
    if (passes(category)) {
      sink.accept(category, message);
    }
  }
}
