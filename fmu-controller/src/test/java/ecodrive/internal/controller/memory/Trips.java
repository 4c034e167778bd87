package ecodrive.internal.controller.memory;

import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Made-up trips, and ways to look at a memory. */
public final class Trips {
  static final RoadKey ROAD = RoadKey.of("default", 5000);

  private Trips() {}

  /** A trip whose every field depends on the seed, which is also its {@code rules}. */
  static Trip trip(long seed, int sampleCount, Integer... keep) {
    Random random = new Random(seed);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < sampleCount; i++) {
      samples.add(
          new Sample(
              0.5 * i,
              7 * i + random.nextDouble(),
              14 + random.nextDouble(),
              3000 * random.nextDouble() - 1000,
              3000 * random.nextDouble() - 1000,
              i * random.nextDouble()));
    }
    VehicleEstimate estimate =
        new VehicleEstimate(
            1300 + random.nextDouble(),
            random.nextDouble(),
            0.1 + random.nextDouble(),
            random.nextDouble(),
            seed % 2 == 0 ? Double.POSITIVE_INFINITY : 8e4 + random.nextDouble());
    Vehicle vehicle = Vehicle.CAR.with(VehicleParameter.MASS, 1400 + random.nextDouble());
    double deadline = 350 + random.nextDouble();
    TripSummary summary =
        new TripSummary(
            Mode.values()[Math.floorMod(seed, 4)],
            vehicle,
            estimate,
            seed,
            16 * seed,
            deadline,
            340 + random.nextDouble(),
            seed % 2 == 0,
            seed % 3 == 0,
            new EnergyUsed(200 + random.nextDouble(), 0),
            List.of(keep),
            // Which is what a trip of an earlier version opens with.
            deadline);
    return new Trip(summary, samples);
  }

  /** A hybrid's coasting trip, with both meters. */
  static Trip metered() {
    Trip plain = trip(5, 4, 1);
    List<Sample> samples =
        plain.samples().stream()
            .map(
                s ->
                    new Sample(
                        s.time(),
                        s.position(),
                        s.speed(),
                        s.wheelForce(),
                        s.command(),
                        s.trafficDelay(),
                        s.speed() / 17,
                        s.speed() * s.wheelForce(),
                        Measurement.NONE))
            .toList();
    TripSummary s = plain.summary();
    return new Trip(
        new TripSummary(
            Mode.COASTING,
            s.vehicle(),
            s.estimate(),
            s.rules(),
            s.tuning(),
            s.deadline(),
            s.arrival(),
            s.onTime(),
            s.hindered(),
            new EnergyUsed(1.25, -3e4),
            s.keep(),
            s.trafficReserve()),
        samples);
  }

  /** Stores short trips whose seed and receipt are their place in the row, from 1. */
  static void fill(RoadMemory memory, int count) throws IOException {
    for (int i = 1; i <= count; i++) {
      memory.store(trip(i, 3), 1, i);
    }
  }

  static Recollection loadWhole(RoadMemory memory) {
    return memory.load(Trips::fail);
  }

  static List<Integer> numbers(Recollection recollection) {
    return recollection.trips().stream().map(StoredTrip::number).toList();
  }

  static Path file(RoadMemory memory, int number, String name) {
    return new Shelves(memory.folder()).trip(number).resolve(name);
  }

  /** The numbers of all the trips in a memory, none of which may be damaged. */
  public static List<Integer> stored(Path directory) throws IOException {
    return Inventory.of(directory, Trips::fail).stream()
        .flatMap(road -> road.trips().keySet().stream())
        .toList();
  }

  /** Every file and folder, with its content and its time of change. */
  public static Map<Path, String> snapshot(Path directory) throws IOException {
    Map<Path, String> all = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.toList()) {
        boolean file = Files.isRegularFile(path);
        String content = file ? Files.readString(path, StandardCharsets.ISO_8859_1) : "";
        all.put(path, Files.getLastModifiedTime(path) + content);
      }
    }
    return all;
  }

  private static void fail(String damage) {
    throw new AssertionError(damage);
  }
}
