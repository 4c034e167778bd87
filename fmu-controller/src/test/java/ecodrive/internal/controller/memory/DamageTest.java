package ecodrive.internal.controller.memory;

import static ecodrive.internal.controller.memory.Trips.ROAD;
import static ecodrive.internal.controller.memory.Trips.numbers;
import static ecodrive.internal.controller.memory.Trips.snapshot;
import static ecodrive.internal.controller.memory.Trips.trip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  @TempDir Path directory;
  private final List<String> damage = new ArrayList<>();
  private RoadMemory memory;
  private Path manifest;

  @BeforeEach
  void storeThreeTrips() throws IOException {
    memory = new RoadMemory(directory, ROAD);
    manifest = directory.resolve(Manifest.NAME);
    Trips.fill(memory, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {SummaryCsv.NAME, SamplesCsv.NAME})
  void aFileThatIsCutEditedEmptyOrGoneIsNamedLeftInPlaceAndSkipped(String name) throws IOException {
    Path file = Trips.file(memory, 3, name);
    String text = Files.readString(file);
    String lastRowGone = text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
    for (String damaged : List.of(lastRowGone, text.replace('1', '2'), "", "\0".repeat(99))) {
      Files.writeString(file, damaged);
      assertTripThreeIsSkipped(file, "");
    }
    Files.delete(file);
    assertTripThreeIsSkipped(file, "no such file");
    Files.createDirectory(file);
    assertTripThreeIsSkipped(file, "is a folder");
    assertThat(memory.store(trip(4, 3), 1, 4)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "estimate.mass_kg, 0",
    "estimate.time_constant_s, -1",
    "estimate.max_power_w, NaN",
    "arrival_s, Infinity",
    "vehicle.mass, -5",
    "mode, sport",
    "on_time, yes",
    "keep, one"
  })
  void aSenselessValueIsDamageEvenUnderAGoodChecksum(String name, String value) throws IOException {
    assertTripThreeIsSkipped(resealTripThree(name, value), name);
  }

  @Test
  void aTripCopiedFromAnotherRoadIsSkipped() throws IOException {
    assertTripThreeIsSkipped(resealTripThree("route.id", "other"), "other-5000m-");
  }

  @Test
  void aFileBeyondTheLimitIsSkippedUnread() throws IOException {
    Path file = Trips.file(memory, 3, SamplesCsv.NAME);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(331_000_000);
    }
    assertThat(numbers(memory.load(damage::add))).containsExactly(1, 2);
    assertThat(damage).singleElement().asString().contains("limit of 330 MB");
  }

  @Test
  void olderTripsStandInForDamagedOnes() throws IOException {
    Trips.fill(memory, 7);
    Files.writeString(Trips.file(memory, 10, SamplesCsv.NAME), "x");
    assertThat(numbers(memory.load(damage::add))).containsExactly(2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void windowsLineEndsAByteOrderMarkAndStrayFilesDoNoHarm() throws IOException {
    Recollection before = Trips.loadWhole(memory);
    Path samples = Trips.file(memory, 1, SamplesCsv.NAME);
    for (Path file : List.of(manifest, samples, samples.resolveSibling(SummaryCsv.NAME))) {
      Files.writeString(file, "\uFEFF" + Files.readString(file).strip().replace("\n", "\r\n"));
    }
    Files.createFile(samples.getParent().resolveSibling(".DS_Store"));
    Files.createDirectory(samples.getParent().resolveSibling("trip-000002 - Copy"));
    assertThat(Trips.loadWhole(memory)).isEqualTo(before);
  }

  @Test
  void aDamagedManifestIsNamedAndLeftAndLosesNoTrip() throws IOException {
    Files.writeString(manifest, "name,val");
    memory.store(trip(4, 3), 1, 4);
    assertThat(numbers(memory.load(damage::add))).containsExactly(1, 2, 3, 4);
    assertThat(damage).singleElement().asString().startsWith(manifest.toString());
    assertThat(manifest).hasContent("name,val");
  }

  @Test
  void aMissingManifestLosesNoTripAndComesBackWithTheNext() throws IOException {
    Files.delete(manifest);
    assertThat(numbers(Trips.loadWhole(memory))).containsExactly(1, 2, 3);
    memory.store(trip(4, 3), 1, 4);
    assertThat(manifest).hasContent("name,value\nformat,ecodrive-memory\nversion,3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"version,4", "version,10", "\"version\";\"99999999999\""})
  void aNewerFormatIsRefusedAndNotTouched(String row) throws IOException {
    Files.writeString(manifest, Files.readString(manifest).replace("version,3", row));
    assertRefused(() -> memory.load(damage::add), manifest);
    assertRefused(() -> memory.store(trip(4, 3), 1, 4), manifest);
    assertRefused(() -> memory.withdraw(1, 3), manifest);
    assertRefused(() -> Inventory.of(directory, damage::add), manifest);
  }

  @Test
  void aNewerTripIsRefusedWhenTheManifestIsGone() throws IOException {
    Files.delete(manifest);
    Path file = resealTripThree("version", "4");
    assertRefused(() -> memory.load(damage::add), file);
  }

  private Path resealTripThree(String name, String value) throws IOException {
    Path file = Trips.file(memory, 3, SummaryCsv.NAME);
    String rows = Files.readString(file).replaceAll("(?m)^crc32,.*\n", "");
    String changed = rows.replaceAll("(?m)^" + name + ",.*", name + "," + value);
    return Files.writeString(file, SummaryCsv.seal(changed));
  }

  private void assertTripThreeIsSkipped(Path file, String cause) throws IOException {
    Map<Path, String> before = snapshot(directory);
    damage.clear();
    Recollection past = memory.load(damage::add);
    assertThat(numbers(past)).containsExactly(1, 2);
    assertThat(past.nextNumber()).isEqualTo(4);
    assertThat(damage).singleElement().asString().startsWith(file.toString()).contains(cause);
    assertThat(snapshot(directory)).isEqualTo(before);
  }

  private void assertRefused(ThrowingCallable call, Path file) throws IOException {
    Map<Path, String> before = snapshot(directory);
    assertThatExceptionOfType(NewerFormatException.class)
        .isThrownBy(call)
        .withMessageContainingAll(file.toString(), "newer");
    assertThat(snapshot(directory)).isEqualTo(before);
  }
}
