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

  /** Instantiates the FMU, which may tell the cause of an error only with its logging on. */
  FmuSlave(ImporterProcess importer, ModelDescription description, boolean logging) {
    this.importer = importer;
    this.description = description;
    importer.queue(Request.INSTANTIATE, out -> out.writeBoolean(logging));
    if (logging && !description.troubleCategories().isEmpty()) {
      String categories = String.join("\n", description.troubleCategories());
      importer.queue(Request.LOG_ONLY, out -> out.writeUTF(categories));
    }
    importer.exchange();
  }

  /** An FMU may refuse an input before its initialisation mode. */
  void initialize(Map<String, String> values) {
    setAll(values, false);
    importer.queue(Request.ENTER_INITIALIZATION);
    setAll(values, true);
    importer.queue(Request.EXIT_INITIALIZATION);
    importer.exchange();
  }

  private void setAll(Map<String, String> values, boolean inputs) {
    values.forEach(
        (name, text) -> {
          if (inputs == (port(name).role() == Port.Role.INPUT)) {
            setText(name, text);
          }
        });
  }

  private void setText(String name, String text) {
    if (port(name).type() == Port.Type.STRING) {
      requirePassable(name, text);
      importer.queue(Request.SET_TEXT, out -> writeVariable(out, name).writeUTF(text));
    } else {
      set(name, port(name).parse(text));
    }
  }

  /** FMI4j hands over JNI's modified UTF-8, which is not UTF-8 beyond the 16-bit characters. */
  private static void requirePassable(String name, String text) {
    if (text.codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
      throw new IllegalArgumentException(
          name + " holds an emoji or the like, which FMI4j garbles; rename it, or add --direct");
    }
  }

  @Override
  public Map<String, Port> ports() {
    return description.ports();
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
    step(time, size, 1);
  }

  @Override
  public void step(double time, double size, int count) {
    importer.queue(
        Request.STEP,
        out -> {
          out.writeDouble(time);
          out.writeDouble(size);
          out.writeInt(count);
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
