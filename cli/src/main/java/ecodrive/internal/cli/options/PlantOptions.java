package ecodrive.internal.cli.options;

import ecodrive.internal.master.fmi.FmuComponent;
import ecodrive.internal.master.plant.MappedPlant;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.slave.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the plant, as a picocli mixin. */
public final class PlantOptions {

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
    return MappedPlant.open(FmuComponent.foreign(plant, models::warn), file, lines);
  }
}
