package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose the scenario, its days and the cars to equip, as a picocli mixin. */
final class TrafficOptions {
  private static final int LARGEST_SEED = 1_000_000_000;
  private static final double LONGEST_SPREAD = 3600;

  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG",
      description = "A .sumocfg file. Default: a hilly corridor with signals and traffic.")
  private @Nullable Path configuration;

  @Option(
      names = "--vehicle-id",
      paramLabel = "ID",
      description = "A vehicle or trip in CONFIG to drive. May be given more than once.")
  private List<String> vehicleIds = new ArrayList<>();

  @Option(
      names = "--share",
      paramLabel = "FRACTION",
      description = "Drives this share of all cars, each with its own controller, as in 0.1.")
  private @Nullable String share;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first trip's traffic seed; each further trip takes the next. Default: 1.")
  private int firstSeed = 1;

  @Option(
      names = "--spread",
      paramLabel = "S",
      description = "Spreads the days' departures over so many seconds. Default: 0.")
  private String spread = "0";

  List<Integer> seeds(int days) {
    if (firstSeed < 0 || firstSeed > LARGEST_SEED) {
      throw new IllegalArgumentException(
          "--seed is " + firstSeed + ", but must be between 0 and " + LARGEST_SEED);
    }
    return IntStream.range(firstSeed, firstSeed + days).boxed().toList();
  }

  /** In s. */
  double spread() {
    double seconds = Decimals.parse(spread.strip());
    if (!(seconds >= 0 && seconds <= LONGEST_SPREAD)) {
      throw new IllegalArgumentException(
          "--spread is " + TextFile.quote(spread) + ", but must be between 0 and 3600 seconds");
    }
    return seconds;
  }

  Selection selection() {
    if (configuration != null && !Files.isRegularFile(configuration)) {
      throw new IllegalArgumentException(configuration + ": no such file");
    }
    if (share != null || !vehicleIds.isEmpty()) {
      return new Selection(
          vehicleIds.stream().distinct().toList(), share == null ? 0 : parse(share));
    }
    if (configuration != null) {
      throw new IllegalArgumentException(
          "name the vehicle to drive in "
              + configuration
              + " with --vehicle-id ID, or give --share");
    }
    return Selection.of(Corridor.VEHICLE_ID);
  }

  private static double parse(String share) {
    double fraction = Decimals.parse(share.strip());
    if (!(fraction > 0 && fraction <= 1)) {
      throw new IllegalArgumentException(
          "--share is " + TextFile.quote(share) + ", but must be above 0 and at most 1, as in 0.1");
    }
    return fraction;
  }

  /** The folder takes the bundled corridor. */
  Scenario scenario(Path scratch) throws IOException {
    return new Scenario(
        SumoInstallation.find(System.getenv()),
        configuration == null ? Corridor.unpack(scratch) : configuration);
  }

  String title(Fleet fleet) {
    String place =
        configuration == null ? "the built-in corridor" : "" + configuration.getFileName();
    if (fleet.commutes().size() > 1) {
      return fleet.commutes().size() + " cars in " + place;
    }
    String id = fleet.commutes().get(0).vehicleId();
    return configuration == null && id.equals(Corridor.VEHICLE_ID)
        ? "Built-in corridor"
        : "'" + id + "' in " + place;
  }
}
