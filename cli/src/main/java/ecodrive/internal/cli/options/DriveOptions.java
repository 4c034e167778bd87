package ecodrive.internal.cli.options;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that drives trips, as a picocli mixin. */
public final class DriveOptions {
  private static final int MOST_TRIPS = 100_000;

  @Option(
      names = "--deadline",
      paramLabel = "S",
      split = ",",
      description = "Seconds that a trip may take. Default: chosen for the road, and printed.")
  private List<String> deadlines = new ArrayList<>();

  @Option(names = "--trips", paramLabel = "N", description = "Trips to drive. Default: 8.")
  private int trips = 8;

  @Option(
      names = "--mode",
      paramLabel = "M",
      description = "planned (the default), sampled, polynomial or cruise.")
  private @Nullable String mode;

  @Option(
      names = "--vehicle",
      paramLabel = "FILE",
      description = "A vehicle file, such as fit-fuel writes. Default: a compact petrol car.")
  private @Nullable Path vehicle;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets an FMU parameter; controller:NAME or plant:NAME sets one side alone.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "DIR",
      description = "Keeps what is learned here, and goes on from it. Default: starts afresh.")
  private @Nullable Path memory;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the CSV files and the report. Default: ecodrive-out.")
  private Path out = Path.of("ecodrive-out");

  @Option(
      names = "--direct",
      description = "Runs the models in this JVM, without the FMI layer. The results are the same.")
  private boolean direct;

  public int trips() {
    if (trips < 1 || trips > MOST_TRIPS) {
      throw new IllegalArgumentException(
          "--trips is " + trips + ", but must be between 1 and " + MOST_TRIPS);
    }
    return trips;
  }

  /** The deadlines given, in s, in their order and each once. */
  public List<Double> deadlines() {
    return deadlines.stream().map(DriveOptions::parseDeadline).distinct().toList();
  }

  private static double parseDeadline(String text) {
    double seconds = Decimals.parse(text.strip());
    if (!(seconds > 0)) {
      throw new IllegalArgumentException(
          "--deadline is " + TextFile.quote(text) + ", but must be a positive number of seconds");
    }
    return seconds;
  }

  public Path out() {
    return out;
  }

  public Models models() {
    return new Models(direct);
  }

  /** The name of the vehicle, for a report. */
  public String vehicleName() {
    return vehicle == null ? "the default car" : String.valueOf(vehicle.getFileName());
  }

  /** The {@code --set} options, as they were typed. */
  public List<String> assignments() {
    return List.copyOf(assignments);
  }

  /**
   * Applies the vehicle file, the mode and the memory, and then each {@code --set}. The deadline is
   * left to the command, and so is the memory's folder unless the user named one.
   */
  public Settings applyTo(Settings start) {
    Settings settings = start;
    if (vehicle != null) {
      for (Map.Entry<String, String> entry : VehicleFile.read(vehicle).entrySet()) {
        settings = settings.with(entry.getKey(), entry.getValue());
      }
    }
    if (mode != null) {
      settings = settings.withController(Settings.MODE, mode);
    }
    if (memory != null) {
      settings = settings.withController(Settings.MEMORY, memory.toString());
    }
    for (String assignment : assignments) {
      settings = settings.withAssignment(assignment);
    }
    return settings;
  }
}
