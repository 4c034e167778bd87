package ecodrive.internal.cli.options;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that drives trips, as a picocli mixin. */
public final class DriveOptions {
  private static final int MOST_TRIPS = 100_000;
  private static final double KMH_PER_MPS = 3.6;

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
      description = "planned (the default), sampled, polynomial, cruise or coasting.")
  private @Nullable String mode;

  @Option(
      names = "--vehicle",
      paramLabel = "FILE",
      description = "A vehicle file, ecodrive's or FASTSim's. Default: a compact petrol car.")
  private @Nullable Path vehicle;

  @Option(
      names = "--meter-only",
      description =
          "Tells the controller nothing of the powertrain, so it learns it from the meter.")
  private boolean meterOnly;

  @Option(
      names = "--band",
      paramLabel = "BELOW,ABOVE",
      description =
          "How many km/h the speed may stray from the set speed, as in 8,5. Default: any.")
  private @Nullable String band;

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

  public boolean isMeterOnly() {
    return meterOnly;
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

  /** The vehicle file, if it is one that has to be converted. */
  public Optional<Path> convertedVehicle() {
    return Optional.ofNullable(vehicle).filter(VehicleFile::isConverted);
  }

  /** Sentences on the options that a reader of the results should know of. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (meterOnly) {
      notes.add("The controller is told nothing of the powertrain but the meter.");
    }
    if (band != null) {
      notes.add("Band: " + band.replace(",", " km/h below and ") + " km/h above the set speed.");
    }
    if (!assignments.isEmpty()) {
      notes.add("Set: " + String.join(", ", assignments));
    }
    return notes;
  }

  /** The {@code --set} options, as they were typed. */
  public List<String> assignments() {
    return List.copyOf(assignments);
  }

  /**
   * Applies the vehicle file, the mode, the band and the memory, and then each {@code --set}. The
   * deadline is left to the command, and so is the memory's folder unless the user named one.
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
    if (band != null) {
      settings = withBand(settings, band);
    }
    if (memory != null) {
      settings = settings.withController(Settings.MEMORY, memory.toString());
    }
    for (String assignment : assignments) {
      settings = settings.withAssignment(assignment);
    }
    return meterOnly ? settings.withoutDeclaredPowertrain() : settings;
  }

  private static Settings withBand(Settings settings, String band) {
    double[] widths =
        Arrays.stream(band.split(",", -1))
            .mapToDouble(text -> Decimals.parse(text.strip()))
            .toArray();
    if (widths.length != 2 || !(widths[0] >= 0 && widths[1] >= 0)) {
      throw new IllegalArgumentException(
          "--band is "
              + TextFile.quote(band)
              + ", but must be the km/h below and above, as in 8,5");
    }
    return settings
        .withAssignment("comfort.underspeed=" + widths[0] / KMH_PER_MPS)
        .withAssignment("comfort.overspeed=" + widths[1] / KMH_PER_MPS);
  }
}
