package ecodrive.internal.master.fmi;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One instance of an FMU. Sets travel with the next step, and every variable that was ever read
 * comes back with its reply, so a step is one round trip to the importer.
 */
final class FmuSlave implements Slave {
  private final ImporterProcess importer;
  private final ModelDescription description;
  private final Map<String, Double> watched = new LinkedHashMap<>();

  /** Instantiates the FMU. */
  FmuSlave(ImporterProcess importer, ModelDescription description) {
    this.importer = importer;
    this.description = description;
    importer.queue(Request.INSTANTIATE);
    importer.exchange();
  }

  void initialize(Map<String, String> parameters) {
    parameters.forEach(
        (name, text) -> {
          if (port(name).type() == Port.Type.STRING) {
            requirePassable(name, text);
            importer.queue(Request.SET_TEXT, out -> writeVariable(out, name).writeUTF(text));
          } else {
            set(name, port(name).parse(text));
          }
        });
    importer.queue(Request.INITIALIZE);
    importer.exchange();
  }

  /** FMI4j hands over JNI's modified UTF-8, which is not UTF-8 beyond the 16-bit characters. */
  private static void requirePassable(String name, String text) {
    if (text.codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
      throw new IllegalArgumentException(
          name + " holds an emoji or the like, which FMI4j garbles; rename it, or add --direct");
    }
  }

  @Override
  public boolean has(String name) {
    return description.ports().containsKey(name);
  }

  @Override
  public double get(String name) {
    if (!watched.containsKey(name)) {
      watched.put(port(name).name(), Double.NaN);
      refresh();
    }
    return Objects.requireNonNull(watched.get(name));
  }

  @Override
  public void set(String name, double value) {
    importer.queue(Request.SET, out -> writeVariable(out, name).writeDouble(value));
  }

  @Override
  public void step(double time, double size) {
    importer.queue(
        Request.STEP,
        out -> {
          out.writeDouble(time);
          out.writeDouble(size);
        });
    refresh();
  }

  @Override
  public void close() {
    if (!importer.isClosed()) {
      importer.queue(Request.FREE);
      importer.exchange();
    }
  }

  private void refresh() {
    watched.keySet().forEach(name -> importer.queue(Request.GET, out -> writeVariable(out, name)));
    double[] values = importer.exchange();
    int next = 0;
    for (Map.Entry<String, Double> variable : watched.entrySet()) {
      variable.setValue(values[next++]);
    }
  }

  private DataOutputStream writeVariable(DataOutputStream out, String name) throws IOException {
    out.writeUTF(name);
    out.writeUTF(port(name).type().name());
    out.writeLong(Objects.requireNonNull(description.references().get(name)));
    return out;
  }

  private Port port(String name) {
    return Objects.requireNonNull(description.ports().get(name), name);
  }
}
