package ecodrive.internal.proving;

import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** Reads a vehicle that is kept as a body, NAME.vehicle, and an energy map, NAME.csv. */
public final class MappedVehicles {
  private MappedVehicles() {}

  public static Vehicle read(Path folder, String name) {
    return body(folder, name).with(EnergyMaps.read(folder.resolve(name + ".csv")));
  }

  static Vehicle body(Path folder, String name) {
    Properties body = new Properties();
    try (Reader reader = Files.newBufferedReader(folder.resolve(name + ".vehicle"))) {
      body.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Vehicle.of(parameter -> valueOf(parameter, body));
  }

  private static double valueOf(VehicleParameter parameter, Properties body) {
    String value = body.getProperty(parameter.key());
    return value == null ? parameter.defaultValue() : Double.parseDouble(value.split("#", 2)[0]);
  }
}
