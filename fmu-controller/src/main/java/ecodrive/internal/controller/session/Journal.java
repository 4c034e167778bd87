package ecodrive.internal.controller.session;

import java.util.function.Consumer;

/**
 * Where a session's one-line messages go.
 *
 * @param events what happens a few times in a trip
 * @param warnings trouble that the trip survives
 */
public record Journal(Consumer<String> events, Consumer<String> warnings) {
  void event(String message) {
    events.accept(message);
  }

  void warn(String message) {
    warnings.accept(message);
  }
}
