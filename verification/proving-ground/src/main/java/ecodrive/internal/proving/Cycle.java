package ecodrive.internal.proving;

import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** A speed in m/s over the time in s, which is linear between whole seconds. */
public record Cycle(List<Double> speeds) {
  /** A seeded drive through a town: from one standstill to the next, at changing speeds. */
  public static Cycle town(long seed, double duration, double topSpeed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Double> speeds = new ArrayList<>(List.of(0.0));
    while (speeds.size() < duration) {
      speeds.addAll(Collections.nCopies(random.nextInt(2, 18), 0.0));
      double usual = topSpeed * random.nextDouble(0.4, 1);
      for (int swing = random.nextInt(1, 6); swing > 0; swing--) {
        changeTo(speeds, usual * random.nextDouble(0.7, 1), random.nextDouble(0.4, 1.4));
        speeds.addAll(Collections.nCopies(random.nextInt(1, 9), speeds.get(speeds.size() - 1)));
      }
      changeTo(speeds, 0, random.nextDouble(0.8, 1.5));
    }
    return new Cycle(List.copyOf(speeds));
  }

  private static void changeTo(List<Double> speeds, double target, double rate) {
    double speed = speeds.get(speeds.size() - 1);
    while (speed != target) {
      speed = speed < target ? Math.min(target, speed + rate) : Math.max(target, speed - rate);
      speeds.add(speed);
    }
  }

  /**
   * From a file with the time in s and the speed in m/s in its first two columns, a row a second.
   */
  public static Cycle read(Path file) throws IOException {
    return new Cycle(
        Files.readAllLines(file).stream()
            .skip(1)
            .map(row -> Double.valueOf(row.split(",", -1)[1]))
            .toList());
  }

  public double duration() {
    return speeds.size() - 1;
  }

  /** In m. It begins and ends at rest. */
  public double length() {
    return speeds.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** A leader that drives it, from a gap in m. */
  public Leader leader(double gap) {
    return new Leader(
        0,
        Double.POSITIVE_INFINITY,
        gap,
        0,
        (time, speed) -> {
          int second = (int) (time + 1e-6);
          return second < duration() ? speeds.get(second + 1) - speeds.get(second) : -1;
        });
  }

  /** A level road on which a vehicle has a few seconds to spare behind that leader. */
  public Scenario scenario(Vehicle vehicle) {
    Route road = new Route(List.of(new Route.Point(0, 0), new Route.Point(length(), 0)));
    return new Scenario(road, vehicle, duration() + 4, Collections.max(speeds) + 2);
  }
}
