package ecodrive.internal.proving;

import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A trip of a vehicle with an energy map.
 *
 * @param vehicle the name of its two files, the map {@code .csv} and the body {@code .vehicle}
 * @param road the name of its route file, without {@code .csv}
 * @param deadline in s
 */
public record PowertrainCase(String vehicle, String road, double deadline) {
  /** The band of speed that a person would accept, in m/s below and above the set speed. */
  public static final double UNDERSPEED = 8 / 3.6;

  public static final double OVERSPEED = 5 / 3.6;

  /** The project's own example vehicles. */
  public static final List<PowertrainCase> EXAMPLES =
      List.of(
          new PowertrainCase("petrol", "hills", 350), new PowertrainCase("electric", "hills", 350));

  /** Maps that were tabulated from third parties' models. */
  public static final List<PowertrainCase> ALL =
      List.of(
          new PowertrainCase("petrol", "hills", 350),
          new PowertrainCase("petrol", "tsdc", 270),
          new PowertrainCase("petrol", "flat", 350),
          new PowertrainCase("id3", "hills", 350),
          new PowertrainCase("id3", "tsdc", 270),
          new PowertrainCase("id3", "flat", 350),
          new PowertrainCase("corolla", "hills", 350),
          new PowertrainCase("corolla", "tsdc", 270),
          new PowertrainCase("corolla", "flat", 350),
          new PowertrainCase("bolt", "hills", 350),
          new PowertrainCase("truck", "tsdc", 270));

  /** Whether its files are in these two folders. */
  public boolean isIn(Path powertrains, Path routes) {
    return Files.exists(powertrains.resolve(vehicle + ".csv"))
        && Files.exists(routes.resolve(road + ".csv"));
  }

  /** The scenario in which the map is declared. */
  public Scenario scenario(Path powertrains, Path routes) {
    Vehicle mapped = MappedVehicles.read(powertrains, vehicle);
    return Scenario.of(Routes.read(routes.resolve(road + ".csv")), deadline).with(mapped);
  }

  @Override
  public String toString() {
    return vehicle + ", " + road;
  }
}
