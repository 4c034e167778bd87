package ecodrive.internal.master.slave;

import java.util.Map;

/**
 * One initialised run of a co-simulation model, from time zero. Integers and Booleans (0 or 1)
 * travel as numbers too. A call that the model refuses throws, with the model's own words: {@link
 * IllegalArgumentException} for the user's mistake, {@link IllegalStateException} otherwise.
 */
public interface Slave extends AutoCloseable {
  /** Its variables by name, as far as a master may connect them by that. */
  Map<String, Port> ports();

  /** Whether it has a variable that not every model has, such as a meter. */
  default boolean has(String name) {
    return ports().containsKey(name);
  }

  double get(String name);

  void set(String name, double value);

  /** Advances from {@code time} by {@code size}, both in s, with the inputs held. */
  void step(double time, double size);

  /** Takes so many such steps in a row. */
  default void step(double time, double size, int count) {
    for (int i = 0; i < count; i++) {
      step(time + i * size, size);
    }
  }

  /** Terminates and frees the instance. */
  @Override
  void close();
}
