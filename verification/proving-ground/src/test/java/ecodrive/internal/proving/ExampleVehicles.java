package ecodrive.internal.proving;

import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The project's example vehicles, with their energy maps. */
final class ExampleVehicles {
  private ExampleVehicles() {}

  static Vehicle named(String name) {
    Path folder = Prerequisites.projectRoot().resolve("examples/vehicles");
    Properties body = new Properties();
    try (Reader reader = Files.newBufferedReader(folder.resolve(name + ".vehicle"))) {
      body.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Vehicle.of(
            p -> Double.parseDouble(body.getProperty(p.key(), "" + p.defaultValue()).split("#")[0]))
        .with(EnergyMaps.read(folder.resolve(name + ".csv")));
  }
}
