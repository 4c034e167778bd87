package ecodrive.internal.controller.memory;

import static ecodrive.internal.controller.memory.Trips.ROAD;
import static ecodrive.internal.controller.memory.Trips.fill;
import static ecodrive.internal.controller.memory.Trips.loadWhole;
import static ecodrive.internal.controller.memory.Trips.numbers;
import static ecodrive.internal.controller.memory.Trips.trip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadMemoryTest {
  @TempDir Path directory;
  private RoadMemory memory;

  @BeforeEach
  void open() {
    memory = new RoadMemory(directory, ROAD);
  }

  @Test
  void loadingAnAbsentMemoryGivesTripOneAndMakesNoFolder() {
    assertThat(loadWhole(new RoadMemory(directory.resolve("new"), ROAD)))
        .isEqualTo(Recollection.NOTHING);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void everyDoubleComesBackToTheBit() throws IOException {
    Random random = new Random(1);
    List<Sample> samples = new ArrayList<>();
    samples.add(new Sample(0, -0.0, Double.MIN_VALUE, -Double.MIN_NORMAL, 1e9, 2e-3));
    for (int i = 1; i < 2000; i++) {
      double[] any =
          random
              .longs()
              .mapToDouble(Double::longBitsToDouble)
              .filter(value -> Math.abs(value) < 1e9)
              .limit(5)
              .toArray();
      samples.add(new Sample(i / 3.0, any[0], any[1], any[2], any[3], any[4]));
    }
    Trip trip = new Trip(trip(Long.MIN_VALUE, 2).summary(), samples);
    memory.store(trip, 1, -1);
    assertThat(loadWhole(memory).trips()).containsExactly(new StoredTrip(1, trip));
  }

  @Test
  void aTripOfAThousandKilometresComesBack() throws IOException {
    Trip trip = trip(1, 100_000);
    memory.store(trip, 1, 1);
    assertThat(loadWhole(memory).trips().get(0).trip().equals(trip)).isTrue();
  }

  @Test
  void theNewestEightAndThoseThatTheNewestKeepsAreLoadedOldestFirst() throws IOException {
    fill(memory, 12);
    memory.store(trip(13, 3, 1), 1, 13);
    memory.store(trip(14, 3, 4, 12, 2, 4, 99, -1), 1, 14);
    Recollection past = loadWhole(memory);
    assertThat(numbers(past)).containsExactly(2, 4, 7, 8, 9, 10, 11, 12, 13, 14);
    assertThat(past.nextNumber()).isEqualTo(15);
  }

  @Test
  void noMoreThanEightAreKept() throws IOException {
    fill(memory, 19);
    memory.store(trip(20, 3, IntStream.range(1, 13).boxed().toArray(Integer[]::new)), 1, 20);
    assertThat(loadWhole(memory).trips()).hasSize(16);
  }

  @Test
  void loadingOpensNoOlderTripAndCrossesAnyGap() throws IOException {
    List<Integer> newest = List.of(99, 100, 101, 250, 9_999, 10_000, 500_000, 999_998);
    fill(memory, 3);
    for (int number : newest) {
      memory.store(trip(number, 3), number, number);
    }
    Files.writeString(Trips.file(memory, 3, SummaryCsv.NAME), "would be reported if opened");
    assertThat(numbers(loadWhole(memory))).isEqualTo(newest);
  }

  @Test
  void theTripAfterTheLastNumberIsRefused() throws IOException {
    memory.store(trip(1, 3), 999_999, 1);
    assertThatIOException()
        .isThrownBy(() -> memory.store(trip(2, 3), 1, 2))
        .withMessageContaining("999999 trips");
  }

  @Test
  void aWithdrawalTakesItsOwnTripAmongEqualOnesAndOnlyOnce() throws IOException {
    for (long receipt = 1; receipt <= 3; receipt++) {
      memory.store(trip(1, 3), 1, receipt);
    }
    assertThat(memory.withdraw(1, 2)).hasValue(2);
    assertThat(memory.withdraw(1, 2)).isEmpty();
    assertThat(numbers(loadWhole(memory))).containsExactly(1, 3);
    assertThat(Disk.list(memory.folder())).hasSize(1);
  }

  @Test
  void idsOfAnyKindGetPortableFoldersOfTheirOwnAndComeBack() throws IOException {
    List<String> ids =
        List.of(
            "",
            " ",
            "home",
            "Home",
            "../home",
            "CON",
            "a,\"b\"\r\nversion,2",
            "=1+1",
            "-2",
            "\\u0041$1",
            "Zürich \uD83D\uDE97",
            "\uD83D",
            "\0",
            "é".repeat(RoadKey.LONGEST_ID),
            "é".repeat(RoadKey.LONGEST_ID - 1) + "e");
    for (String id : ids) {
      RoadMemory road = new RoadMemory(directory, RoadKey.of(id, 5000));
      assertThat(road.store(trip(1, 3), 1, 1)).isEqualTo(1);
      assertThat(road.folder()).hasParent(directory);
      assertThat(road.folder().getFileName().toString()).matches("[a-z0-9][a-z0-9-]{1,60}");
      assertThat(Files.readString(Trips.file(road, 1, SummaryCsv.NAME)))
          .doesNotContainPattern("route.id,[=+@ -]");
    }
    assertThat(Inventory.of(directory, damage -> {}))
        .extracting(road -> road.memory().road().id())
        .containsExactlyInAnyOrderElementsOf(ids);
  }

  @Test
  void theLengthTellsRoadsApartToTheMillimetre() throws IOException {
    fill(memory, 1);
    RoadMemory same = new RoadMemory(directory, RoadKey.of("default", Math.nextDown(5000.0)));
    RoadMemory other = new RoadMemory(directory, RoadKey.of("default", 5000.001));
    assertThat(loadWhole(same).nextNumber()).isEqualTo(2);
    assertThat(loadWhole(other).nextNumber()).isEqualTo(1);
  }

  @Test
  void theDefaultLocaleChangesNothing() throws IOException {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      fill(memory, 4);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(numbers(loadWhole(memory))).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aTripThatCouldNotBeReadBackIsNotStored() {
    Sample first = new Sample(0, 0, 0, 0, 0, 0);
    List<List<Sample>> bad =
        List.of(
            List.of(first),
            List.of(first, first),
            List.of(first, new Sample(1, Double.NaN, 0, 0, 0, 0)),
            Collections.nCopies(SamplesCsv.MOST_SAMPLES + 1, first));
    List<String> causes = List.of("fewer than 2", "does not increase", "NaN", "more than 1000000");
    for (int i = 0; i < bad.size(); i++) {
      Trip trip = new Trip(trip(1, 2).summary(), bad.get(i));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> memory.store(trip, 1, 1))
          .withMessageContaining(causes.get(i));
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aDeadProcessesDraftIsIgnoredAndSweptUpOnceItIsOld() throws IOException {
    Path old = Files.createDirectories(memory.folder().resolve(".draft-old"));
    Path young = Files.createDirectories(memory.folder().resolve(".draft-young"));
    Files.writeString(old.resolve(SamplesCsv.NAME), "time_s,pos");
    Files.setLastModifiedTime(old, FileTime.fromMillis(1_000_000_000_000L));
    assertThat(loadWhole(memory)).isEqualTo(Recollection.NOTHING);
    fill(memory, 1);
    assertThat(old).doesNotExist();
    assertThat(young).exists();
  }

  @Test
  void aFileInPlaceOfTheRoadFailsTheSaveAndStays() throws IOException {
    Files.writeString(memory.folder(), "mine");
    assertThatIOException().isThrownBy(() -> fill(memory, 1)).withMessageContaining("in the way");
    assertThat(memory.folder()).hasContent("mine");
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() throws IOException {
    Path file = Files.createFile(directory.resolve("file"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loadWhole(new RoadMemory(file, ROAD)))
        .withMessageContaining(file + " is a file");
  }
}
