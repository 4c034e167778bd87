package ecodrive.internal.controller.memory;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.trip.StoredTrip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A memory with the meters in it. Every later release must open it, so it never changes. */
class VersionTwoTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @Test
  void aMeteredTripOpensWithEveryValue() throws IOException {
    RoadMemory memory = new RoadMemory(RESOURCES.resolve("memory-v2"), Trips.ROAD);
    assertThat(Trips.loadWhole(memory).trips()).containsExactly(new StoredTrip(1, Trips.metered()));
  }

  @Test
  void aMemoryOfVersionOneTakesMeteredTripsBesideItsOwn(@TempDir Path folder) throws IOException {
    Path old = RESOURCES.resolve("memory-v1");
    Path copy = folder.resolve("memory");
    try (Stream<Path> paths = Files.walk(old)) {
      for (Path path : paths.toList()) {
        Files.copy(path, copy.resolve(old.relativize(path).toString()));
      }
    }
    RoadMemory memory = new RoadMemory(copy, Trips.ROAD);

    memory.store(Trips.metered(), 1, 7);

    assertThat(Trips.loadWhole(memory).trips())
        .hasSize(4)
        .contains(new StoredTrip(1, Trips.trip(1, 4)), new StoredTrip(101, Trips.metered()));
  }
}
