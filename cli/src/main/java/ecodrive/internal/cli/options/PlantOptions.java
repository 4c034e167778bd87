package ecodrive.internal.cli.options;

import ecodrive.internal.master.fmi.FmuComponent;
import ecodrive.internal.master.plant.MappedPlant;
import ecodrive.internal.master.plant.StarterMapping;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the plant, as a picocli mixin. */
public final class PlantOptions {
  // All in s.
  private static final double SHORTEST_STEP = 1e-6;
  private static final double SHORTEST_TIMEOUT = 1;
  private static final double USUAL_TIMEOUT = 60;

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

  @Option(
      names = "--plant-step",
      paramLabel = "S",
      description = "The longest step that it is asked to take. Default: its own stepSize.")
  private @Nullable String step;

  @Option(
      names = "--plant-timeout",
      paramLabel = "S",
      description = "Real seconds that it may take to start, or over one sample. Default: 60.")
  private @Nullable String timeout;

  /** Whether the plant is the user's. */
  public boolean isForeign() {
    return plant != null;
  }

  /**
   * The user's plant behind its mapping, or else ecodrive's own. If it needs a mapping and has
   * none, this prints its variables and writes one to start from, before it refuses.
   *
   * @param folder for that file
   */
  public Component open(Models models, Component controller, Path folder, PrintWriter out)
      throws IOException {
    boolean mapped = file != null || !lines.isEmpty();
    if (plant == null) {
      if (mapped) {
        throw new IllegalArgumentException("--map and --map-file need --plant");
      }
      if (step != null || timeout != null) {
        throw new IllegalArgumentException("--plant-step and --plant-timeout need --plant");
      }
      return models.openPlant();
    }
    double patience = seconds("--plant-timeout", timeout, SHORTEST_TIMEOUT).orElse(USUAL_TIMEOUT);
    Component fmu = FmuComponent.foreign(plant, patience, models::warn);
    try {
      return MappedPlant.of(fmu, controller, file, lines);
    } catch (IllegalArgumentException e) {
      try (fmu) {
        if (mapped) {
          throw e;
        }
        StarterMapping starter = new StarterMapping(fmu, controller);
        starter.listing().forEach(out::println);
        throw new IllegalArgumentException(e.getMessage() + offer(starter, plant, folder), e);
      }
    }
  }

  /** The settings for the plant that {@link #open} gave, which is then ready for its first trip. */
  public Settings prepare(Component opened, Settings settings) {
    return opened instanceof MappedPlant mapped
        ? mapped.prepare(settings, seconds("--plant-step", step, SHORTEST_STEP))
        : settings;
  }

  /** A file of that name may be one that the user has worked on since. */
  private static String offer(StarterMapping starter, Path fmu, Path folder) throws IOException {
    String name = String.valueOf(fmu.getFileName()).replaceFirst("(?i)\\.fmu$", "");
    Path file = folder.resolve(name + ".map");
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return "; or give --map-file " + file + ", which is there already";
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(file, starter.text(), StandardOpenOption.CREATE_NEW);
    return "; or check the guesses in " + file + ", and give that as --map-file";
  }

  private static OptionalDouble seconds(String option, @Nullable String text, double least) {
    if (text == null) {
      return OptionalDouble.empty();
    }
    double seconds = Decimals.parse(text.strip());
    if (!(seconds >= least)) {
      throw new IllegalArgumentException(
          "%s is %s, but must be a number of seconds, at least %s"
              .formatted(option, TextFile.quote(text), Decimals.exact(least)));
    }
    return OptionalDouble.of(seconds);
  }
}
