package ecodrive.internal.master.fmi;

import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** An FMU file, run through FMI4j. */
public final class FmuComponent implements Component {
  private final String name;
  private final boolean own;
  private final double timeout;
  private final Consumer<String> warnings;
  private final Scratch scratch = Scratch.create();
  private final UnpackedFmu fmu;
  private ImporterProcess importer;
  private boolean used;

  private FmuComponent(
      Path file, String name, boolean own, double timeout, Consumer<String> warnings) {
    this.timeout = timeout;
    this.name = name;
    this.own = own;
    this.warnings = warnings;
    try {
      Platform platform = Platform.current().orElseThrow(() -> unsupported(file));
      fmu = UnpackedFmu.unpack(file, platform, scratch.path().resolve("fmu"));
      importer = new ImporterProcess(name, fmu, scratch.path(), timeout);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** One of ecodrive's FMUs. All its trips share one process. */
  public static Component own(Path file, String name, Consumer<String> warnings) {
    return new FmuComponent(file, name, true, Double.POSITIVE_INFINITY, warnings);
  }

  /**
   * A user's FMU. Each trip gets a new process, since many can be instantiated only once in one.
   *
   * @param timeout how long it may take to start, or over one sample, in s
   * @throws IllegalArgumentException with one line that says why it cannot be used
   */
  public static Component foreign(Path file, double timeout, Consumer<String> warnings) {
    return new FmuComponent(file, file.toString(), false, timeout, warnings);
  }

  private static IllegalArgumentException unsupported(Path file) {
    return new IllegalArgumentException(
        file + ": FMI4j loads FMUs only on Linux and Windows, on x86-64");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Map<String, Port> ports() {
    return fmu.description().ports();
  }

  @Override
  public OptionalDouble stepSize() {
    return fmu.description().stepSize();
  }

  @Override
  public Slave start(Map<String, String> parameters) {
    if (importer.isClosed() || (used && !own)) {
      endImporter();
      importer = new ImporterProcess(name, fmu, scratch.path(), timeout);
    }
    used = true;
    FmuSlave slave = new FmuSlave(importer, fmu.description(), !own);
    slave.initialize(parameters);
    return slave;
  }

  @Override
  public void close() {
    try (scratch) {
      endImporter();
    }
  }

  private void endImporter() {
    importer.close();
    importer.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
  }
}
