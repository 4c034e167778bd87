package ecodrive.internal.controller.memory;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.trip.StoredTrip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A memory as release 1.0 wrote it. Every later release must open it, so it never changes. */
class VersionOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/memory-v1");

  @Test
  void everyTripOfEveryRoadOpensWithEveryValue() throws IOException {
    assertThat(Trips.stored(FIXTURE)).containsExactly(1, 2, 100, 1);
    assertThat(Trips.loadWhole(new RoadMemory(FIXTURE, Trips.ROAD)))
        .isEqualTo(
            new Recollection(
                List.of(
                    new StoredTrip(1, Trips.trip(1, 4)),
                    new StoredTrip(2, Trips.trip(2, 4, 1)),
                    new StoredTrip(100, Trips.trip(3, 4, 1, 2))),
                101));
    assertThat(
            Trips.loadWhole(new RoadMemory(FIXTURE, RoadKey.of("Zürich, A/1", 1234.567))).trips())
        .containsExactly(new StoredTrip(1, Trips.trip(4, 4)));
  }

  @Test
  void aTripIsStillFoundByItsReceipt() throws IOException {
    assertThat(new RoadMemory(FIXTURE, Trips.ROAD).find(1, -2)).hasValue(2);
  }
}
