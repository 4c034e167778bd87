package ecodrive.internal.controller.memory;

import static ecodrive.internal.controller.memory.Trips.ROAD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.testing.Mutations;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecoderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("ecodrive.fuzzRounds", 2000);

  private final Random random = new Random(7);
  private final Trip trip = Trips.trip(1, 5, 2, 3);

  @Test
  void aDamagedTripLoadsUnchangedOrIsReported(@TempDir Path directory) throws IOException {
    RoadMemory memory = new RoadMemory(directory, ROAD);
    memory.store(trip, 1, 1);
    for (int round = 0; round < ROUNDS / 4; round++) {
      Path file = Trips.file(memory, 1, round % 2 == 0 ? SummaryCsv.NAME : SamplesCsv.NAME);
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, Mutations.ofBytes(whole, random));
      List<String> damage = new ArrayList<>();
      List<StoredTrip> loaded = memory.load(damage::add).trips();
      if (damage.isEmpty()) {
        assertThat(loaded).containsExactly(new StoredTrip(1, trip));
      } else {
        assertThat(loaded).isEmpty();
        assertThat(damage).singleElement().asString().startsWith(file.toString());
      }
      Files.write(file, whole);
    }
  }

  @Test
  void behindTheChecksumSamplesAreSaneOrRefusedInOneLine() {
    fuzz(
        SamplesCsv.write(trip.samples()),
        text -> {
          List<Sample> samples = SamplesCsv.read(new TextFile("file", text));
          assertThat(samples).hasSizeGreaterThan(1);
          assertThat(samples.toString()).doesNotContain("NaN", "Infinity");
          assertThat(samples.stream().map(Sample::time).toList())
              .isSorted()
              .doesNotHaveDuplicates();
        });
  }

  @Test
  void behindTheChecksumASummaryIsSaneOrRefusedInOneLine() {
    String sealed = new SummaryCsv(ROAD, trip.summary(), 1, "00000000").write();
    fuzz(
        sealed.substring(0, sealed.lastIndexOf("crc32,")),
        rows -> {
          SummaryCsv read = SummaryCsv.read(new TextFile("file", SummaryCsv.seal(rows)));
          assertThat(read.summary().toString()).doesNotContain("NaN");
          assertThat(read.summary().estimate().mass()).isPositive().isFinite();
          assertThat(read.summary().arrival()).isNotNegative().isFinite();
        });
  }

  private void fuzz(String whole, Consumer<String> decoder) {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        decoder.accept(new String(Mutations.ofBytes(whole.getBytes(UTF_8), random), UTF_8));
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).startsWith("file: ").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).as("both outcomes occur").isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }
}
