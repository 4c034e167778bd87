package ecodrive.internal.cosim.plant;

import ecodrive.internal.cosim.fmi.FmuComponent;
import ecodrive.internal.cosim.setup.Models;
import ecodrive.internal.cosim.slave.Component;
import ecodrive.internal.route.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the plant, as a picocli mixin. */
public final class PlantOptions {
  private static final int MOST_MEGABYTES = 1;

  @Option(
      names = "--plant",
      paramLabel = "FMU",
      description = "Your own plant, as an FMI 2.0 co-simulation FMU.")
  private @Nullable Path plant;

  @Option(
      names = "--map",
      paramLabel = "OURS=THEIRS",
      description = "Connects one of its variables, as in speed=v_kmh/3.6.")
  private List<String> lines = new ArrayList<>();

  @Option(names = "--map-file", paramLabel = "FILE", description = "A file of such lines.")
  private @Nullable Path file;

  /** The user's plant behind its mapping, or else ecodrive's own. */
  public Component open(Models models) {
    if (plant == null) {
      if (file != null || !lines.isEmpty()) {
        throw new IllegalArgumentException("--map and --map-file need --plant");
      }
      return models.openPlant();
    }
    Component fmu = FmuComponent.foreign(plant, models::warn);
    try {
      return new MappedPlant(fmu, wire(fmu));
    } catch (RuntimeException e) {
      fmu.close();
      throw e;
    }
  }

  private Wiring wire(Component fmu) {
    Mapping mapping = new Mapping(fmu.ports());
    if (file != null) {
      mapping.addFile(TextFile.read(file, MOST_MEGABYTES));
    }
    lines.forEach(mapping::addOption);
    try {
      return Wiring.of(mapping.links(), fmu.ports());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(fmu.name() + ": " + e.getMessage(), e);
    }
  }
}
