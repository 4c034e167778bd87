package ecodrive.internal.master.slave;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A loaded co-simulation model, which makes one {@link Slave} for each trip. */
public interface Component extends AutoCloseable {
  /** What messages call it. */
  String name();

  /** Its variables by name. */
  Map<String, Port> ports();

  /** The communication step that it asks for, in s. */
  default OptionalDouble stepSize() {
    return OptionalDouble.empty();
  }

  /** Sentences on what a reader of the results should know about it. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Instantiates it, sets these parameters from their text, and initialises it.
   *
   * @throws IllegalArgumentException with the model's own words, if it refuses them
   */
  Slave start(Map<String, String> parameters);

  @Override
  void close();
}
