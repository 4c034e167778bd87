package ecodrive.internal.master.fmi;

import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** An FMU file, run through FMI4j. */
public final class FmuComponent implements Component {
  private final String name;
  private final boolean own;
  private final Consumer<String> warnings;
  private final Scratch scratch = Scratch.create();
  private final UnpackedFmu fmu;
  private ImporterProcess importer;
  private boolean used;

  private FmuComponent(Path file, String name, boolean own, Consumer<String> warnings) {
    this.name = name;
    this.own = own;
    this.warnings = warnings;
    try {
      Platform platform = Platform.current().orElseThrow(() -> unsupported(file));
      fmu = UnpackedFmu.unpack(file, platform, scratch.path().resolve("fmu"));
      importer = new ImporterProcess(name, fmu, scratch.path());
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** One of ecodrive's FMUs. All its trips share one process. */
  public static Component own(Path file, String name, Consumer<String> warnings) {
    return new FmuComponent(file, name, true, warnings);
  }

  /**
   * A user's FMU. Each trip gets a new process, since many can be instantiated only once in one.
   *
   * @throws IllegalArgumentException with one line that says why it cannot be used
   */
  public static Component foreign(Path file, Consumer<String> warnings) {
    return new FmuComponent(file, file.toString(), false, warnings);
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
  public Slave start(Map<String, String> parameters) {
    if (importer.isClosed() || (used && !own)) {
      endImporter();
      importer = new ImporterProcess(name, fmu, scratch.path());
    }
    used = true;
    FmuSlave slave = new FmuSlave(importer, fmu.description());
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
