package ecodrive.internal.controller.memory;

import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * One road's trips in a memory folder, which any number of processes may share. A trip appears and
 * disappears by one rename, and no file is ever changed or locked.
 *
 * <p>Every method throws {@link NewerFormatException} before it touches a later release's memory.
 */
public record RoadMemory(Path directory, RoadKey road) {
  private static final int NEWEST_LOADED = 8;
  private static final int MOST_KEPT = 8;
  private static final String SCRATCH_PREFIX = ".draft-";

  /** A draft this old is a dead process's. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  /** The folder of this road. */
  public Path folder() {
    return directory.resolve(road.folderName());
  }

  /**
   * The newest readable trips, and those that the newest asks to keep. Writes nothing.
   *
   * @param damage is given one line for each file that is skipped, which names it
   */
  public Recollection load(Consumer<String> damage) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new IllegalArgumentException(
          TextFile.oneLine("memory.directory " + directory + " is a file, not a folder"));
    }
    Manifest.check(directory, damage);
    TripReader reader = new TripReader(shelves(), damage);
    NavigableMap<Integer, StoredTrip> loaded = new TreeMap<>();
    TreeSet<Integer> seen = new TreeSet<>();
    try {
      shelves()
          .newestWhere(
              number -> {
                seen.add(number);
                load(reader, number, loaded);
                return loaded.size() == NEWEST_LOADED;
              });
    } catch (IOException e) {
      damage.accept(Disk.describe(folder(), e));
    }
    if (!loaded.isEmpty()) {
      loaded.lastEntry().getValue().trip().summary().keep().stream()
          .filter(number -> number > 0 && number < seen.first())
          .distinct()
          .limit(MOST_KEPT)
          .forEach(number -> load(reader, number, loaded));
    }
    return new Recollection(List.copyOf(loaded.values()), seen.isEmpty() ? 1 : seen.last() + 1);
  }

  /**
   * Stores a trip under the next free number, which it returns.
   *
   * @param lowest the number to use unless it or a higher one is taken
   * @param receipt by which {@link #find} and {@link #withdraw} know this trip from its equals
   * @throws IllegalArgumentException if the trip could not be read back
   */
  public int store(Trip trip, int lowest, long receipt) throws IOException {
    String samples = SamplesCsv.write(trip.samples());
    String summary =
        new SummaryCsv(road, trip.summary(), receipt, Fields.checksum(samples)).write();
    refuseNewerFormat();
    makeFolder(folder());
    sweep();
    Path draft = Files.createDirectory(scratch());
    try {
      Disk.write(draft.resolve(SamplesCsv.NAME), samples);
      Disk.write(draft.resolve(SummaryCsv.NAME), summary);
      Manifest.create(directory, draft);
      Disk.flush(draft);
      return publish(draft, Math.max(lowest, shelves().highest() + 1));
    } finally {
      Disk.discard(draft);
    }
  }

  /** The number of the trip that was stored with this receipt and this lowest number. */
  public OptionalInt find(int lowest, long receipt) throws IOException {
    refuseNewerFormat();
    int found = shelves().newestWhere(number -> number < lowest || bears(number, receipt));
    return found >= lowest ? OptionalInt.of(found) : OptionalInt.empty();
  }

  /** Removes the trip that {@link #find} finds, and returns its number. */
  public OptionalInt withdraw(int lowest, long receipt) throws IOException {
    OptionalInt found = find(lowest, receipt);
    if (found.isPresent()) {
      Path bin = scratch();
      if (!Disk.rename(shelves().trip(found.getAsInt()), bin)) {
        throw new IOException(bin + " is in the way");
      }
      Disk.flush(shelves().shelf(found.getAsInt()));
      Disk.discard(bin);
    }
    return found;
  }

  private static void load(TripReader reader, int number, Map<Integer, StoredTrip> into) {
    reader.trip(number).ifPresent(trip -> into.put(number, new StoredTrip(number, trip)));
  }

  private int publish(Path draft, int lowest) throws IOException {
    Shelves shelves = shelves();
    for (int number = lowest; number <= Shelves.LAST_NUMBER; number++) {
      makeFolder(shelves.shelf(number));
      if (Disk.rename(draft, shelves.trip(number))) {
        List.of(shelves.shelf(number), shelves.road(), directory).forEach(Disk::flush);
        return number;
      }
    }
    throw new IOException("the road has reached its limit of " + Shelves.LAST_NUMBER + " trips");
  }

  private boolean bears(int number, long receipt) {
    return new TripReader(shelves(), alreadyReported -> {})
        .summary(number)
        .filter(summary -> summary.receipt() == receipt)
        .isPresent();
  }

  private void refuseNewerFormat() {
    Manifest.check(directory, alreadyReported -> {});
  }

  /** Java 17 refuses to "create" a folder that exists as a symbolic link. */
  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (FileAlreadyExistsException e) {
        throw new IOException("a file is in the way: " + e.getFile(), e);
      }
    }
  }

  private void sweep() throws IOException {
    long cutOff = Instant.now().minus(ABANDONED).toEpochMilli();
    for (Path entry : Disk.list(folder())) {
      boolean scratch = entry.getFileName().toString().startsWith(SCRATCH_PREFIX);
      // Zero where its owner has just removed it.
      long modified = scratch ? entry.toFile().lastModified() : 0;
      if (modified > 0 && modified < cutOff) {
        Disk.discard(entry);
      }
    }
  }

  private Path scratch() {
    long unique = ThreadLocalRandom.current().nextLong() + ProcessHandle.current().pid();
    return folder().resolve(SCRATCH_PREFIX + HexFormat.of().toHexDigits(unique));
  }

  private Shelves shelves() {
    return new Shelves(folder());
  }
}
