package ecodrive.internal.proving;

import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The project's example vehicles, with their energy maps. */
final class ExampleVehicles {
  private static final Path FOLDER = Prerequisites.projectRoot().resolve("examples/vehicles");

  private ExampleVehicles() {}

  /**
   * The petrol car with an engine that burns its idle rate down to a wheel force in N, and nothing
   * below. Its map is written to a folder.
   */
  static Vehicle petrolCutOffAt(int force, Path folder) {
    Path file = folder.resolve("cut-off" + force + ".csv");
    try {
      List<String> rows = new ArrayList<>();
      for (String row : Files.readAllLines(FOLDER.resolve("petrol.csv"))) {
        String[] cells = row.split(",");
        if (cells[1].equals("0") && Integer.parseInt(cells[0]) > 2) {
          rows.add(cells[0] + "," + force + ",0");
          rows.add(cells[0] + "," + (force + 10) + "," + cells[2]);
        }
        rows.add(row);
      }
      Files.write(file, rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return named("petrol").with(EnergyMaps.read(file));
  }

  static Vehicle named(String name) {
    return MappedVehicles.read(FOLDER, name);
  }
}
