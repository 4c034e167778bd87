package ecodrive.internal.controller.memory;

import ecodrive.internal.controller.trip.TripSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Every whole trip of one road, by number. Taking it reads all the files and changes none.
 *
 * @param trips never empty
 */
public record Inventory(RoadMemory memory, NavigableMap<Integer, TripSummary> trips) {
  /**
   * The roads in a memory folder that have a whole trip.
   *
   * @param damage is given one line for each damaged file, which names it
   * @throws NewerFormatException if a later release wrote the memory
   */
  public static List<Inventory> of(Path directory, Consumer<String> damage) throws IOException {
    Manifest.check(directory, damage);
    List<Inventory> roads = new ArrayList<>();
    for (Path folder : Disk.list(directory).stream().filter(RoadKey::isFolder).sorted().toList()) {
      NavigableMap<Integer, SummaryCsv> whole = wholeTrips(folder, damage);
      if (!whole.isEmpty()) {
        NavigableMap<Integer, TripSummary> trips = new TreeMap<>();
        whole.forEach((number, file) -> trips.put(number, file.summary()));
        RoadKey road = whole.lastEntry().getValue().road();
        roads.add(new Inventory(new RoadMemory(directory, road), trips));
      }
    }
    return roads;
  }

  private static NavigableMap<Integer, SummaryCsv> wholeTrips(
      Path folder, Consumer<String> damage) {
    Shelves shelves = new Shelves(folder);
    TripReader reader = new TripReader(shelves, damage);
    NavigableMap<Integer, SummaryCsv> whole = new TreeMap<>();
    try {
      shelves.newestWhere(
          number -> {
            reader.verifiedSummary(number).ifPresent(summary -> whole.put(number, summary));
            return false;
          });
    } catch (IOException e) {
      damage.accept(Disk.describe(folder, e));
    }
    return whole;
  }
}
