package ecodrive.internal.master.fmi;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The end of what an importer's process printed, and the FMU's messages in it. */
final class FmuLog {
  private static final int MOST_BYTES = 1 << 18;
  private static final int MOST_MESSAGES = 10;

  /** How FMI4j prints a message. */
  private static final Pattern MESSAGE =
      Pattern.compile(
          "\\[FMI native bridge] status = (?:fmi2)?(\\w+), instanceName = .*?,"
              + " category = (.*?): (.*)");

  private static final Pattern LOAD_FAILURE =
      Pattern.compile("Failed to load library '.*?'[\\s,.:]*(?:error:)?\\s*(.*)");

  private static final Pattern LINK_FAILURE = Pattern.compile("UnsatisfiedLinkError: (.*)");

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final UnaryOperator<String> resolver;

  /** The resolver puts names in the place of the value references in a message. */
  FmuLog(UnaryOperator<String> resolver) {
    this.resolver = resolver;
  }

  void add(int value) {
    if (printed.size() == MOST_BYTES) {
      byte[] all = printed.toByteArray();
      printed.reset();
      printed.write(all, MOST_BYTES / 2, MOST_BYTES / 2);
    }
    printed.write(value);
  }

  /** Why a call failed, on one line: the errors, or else the last warning; empty for neither. */
  String errors() {
    List<String> errors = messages(Set.of("Error", "Fatal", "Discard"));
    if (errors.isEmpty()) {
      List<String> warnings = messages(Set.of("Warning"));
      errors = warnings.subList(Math.max(0, warnings.size() - 1), warnings.size());
    }
    return String.join("; ", resolved(errors));
  }

  List<String> warnings() {
    return resolved(messages(Set.of("Warning")));
  }

  boolean hasCategory(String category) {
    return MESSAGE.matcher(text()).results().anyMatch(match -> match.group(2).equals(category));
  }

  /** Why the FMU's binary, or FMI4j's own, did not load. */
  Optional<String> loadFailure() {
    return first(LOAD_FAILURE)
        .map(reason -> "its binary does not load: " + reason)
        .or(() -> first(LINK_FAILURE).map(why -> "FMI4j does not load; try --direct: " + why));
  }

  private Optional<String> first(Pattern pattern) {
    return pattern.matcher(text()).results().findFirst().map(match -> match.group(1));
  }

  private List<String> messages(Set<String> statuses) {
    return MESSAGE
        .matcher(text())
        .results()
        .filter(match -> statuses.contains(match.group(1)))
        .map(match -> match.group(3).strip())
        .distinct()
        .toList();
  }

  private List<String> resolved(List<String> messages) {
    return messages.stream().limit(MOST_MESSAGES).map(resolver).toList();
  }

  private String text() {
    return printed.toString(StandardCharsets.UTF_8);
  }
}
