package ecodrive.internal.proving;

import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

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
    Properties body = new Properties();
    try (Reader reader = Files.newBufferedReader(powertrains.resolve(vehicle + ".vehicle"))) {
      body.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Vehicle mapped =
        Vehicle.of(parameter -> valueOf(parameter, body))
            .with(EnergyMaps.read(powertrains.resolve(vehicle + ".csv")));
    return Scenario.of(Routes.read(routes.resolve(road + ".csv")), deadline).with(mapped);
  }

  private static double valueOf(VehicleParameter parameter, Properties body) {
    String value = body.getProperty(parameter.key());
    return value == null ? parameter.defaultValue() : Double.parseDouble(value.split("#", 2)[0]);
  }

  @Override
  public String toString() {
    return vehicle + ", " + road;
  }
}
