package ecodrive.internal.hosts;

/** An FMU instance in a Java importer. Commands return whether the FMU accepted them. */
interface Slave extends AutoCloseable {
  boolean initialize(double startTime);

  boolean step(double time, double size);

  boolean reset();

  boolean set(String name, double value);

  boolean set(String name, boolean value);

  boolean set(String name, String value);

  double real(String name);

  int integer(String name);

  boolean bool(String name);

  String[] strings(String... names);

  /** Saves the state, and returns what restores it. */
  Runnable save();

  byte[] serialize();

  void deserialize(byte[] state);

  /** Terminates, frees and unloads. */
  @Override
  void close();
}
