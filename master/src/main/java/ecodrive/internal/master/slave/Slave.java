package ecodrive.internal.master.slave;

/**
 * One initialised run of a co-simulation model, from time zero. Integers and Booleans (0 or 1)
 * travel as numbers too. A call that the model refuses throws, with the model's own words: {@link
 * IllegalArgumentException} for the user's mistake, {@link IllegalStateException} otherwise.
 */
public interface Slave extends AutoCloseable {
  /** Whether it has a variable that not every model has, such as a meter. */
  default boolean has(String name) {
    return false;
  }

  double get(String name);

  void set(String name, double value);

  /** Advances from {@code time} by {@code size}, both in s, with the inputs held. */
  void step(double time, double size);

  /** Terminates and frees the instance. */
  @Override
  void close();
}
