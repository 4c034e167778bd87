package ecodrive.internal.cli.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The files that a run has written. */
record Results(Path folder) {
  static List<String> column(Path csv, String name) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  /** One driver's numbers in a column, without the empty cells. */
  List<Double> of(String driver, String file, String name) throws IOException {
    List<String> drivers = column(folder.resolve(file), "driver");
    List<String> cells = column(folder.resolve(file), name);
    return IntStream.range(0, cells.size())
        .filter(i -> drivers.get(i).equals(driver) && !cells.get(i).isEmpty())
        .mapToObj(i -> Double.valueOf(cells.get(i)))
        .toList();
  }

  List<Double> trips(String driver, String name) throws IOException {
    return of(driver, "sumo-trips.csv", name);
  }

  List<Double> trace(String driver, String name) throws IOException {
    return of(driver, "sumo-traces.csv", name);
  }
}
