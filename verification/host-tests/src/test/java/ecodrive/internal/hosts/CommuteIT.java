package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The closed loop with no parameter set: one process a trip, and only the memory between them. */
class CommuteIT {
  private static final int TRIPS = 3;

  private static List<TripResult> underTheCHost;

  @BeforeAll
  static void driveUnderTheCHost() {
    underTheCHost = trips(Host.LINUX::command);
  }

  private static List<TripResult> trips(Supplier<Command> host) {
    Path directory = Workspace.newFolder("commute");
    List<TripResult> trips =
        Stream.generate(() -> TripResult.in(host.get().in(directory).run())).limit(TRIPS).toList();
    assertThat(directory.resolve("ecodrive-memory")).isNotEmptyDirectory();
    return trips;
  }

  @Test
  void tripsCountUpAndAreOnTime() {
    assertThat(underTheCHost).extracting(TripResult::trip).containsExactly(1, 2, 3);
    assertThat(underTheCHost).allSatisfy(trip -> assertThat(trip.arrival()).isBetween(0.0, 350.0));
  }

  @Test
  void laterTripsUseLessFuel() {
    List<Double> fuel = underTheCHost.stream().map(TripResult::fuel).toList();
    assertThat(fuel.get(1)).isLessThan(0.9 * fuel.get(0));
    assertThat(fuel.get(2)).isLessThan(1.001 * fuel.get(1));
  }

  @Test
  void windowsGivesTheSameBits() {
    assertThat(trips(Host.WINE::command)).isEqualTo(underTheCHost);
  }

  /** Neither importer encodes the resource location, and each unpacks into an awkward folder. */
  @ParameterizedTest
  @EnumSource(Importer.class)
  void aJavaImporterGivesTheSameBits(Importer importer) {
    List<String> options =
        List.of(
            Command.QUICK_START,
            "-XX:+UseSerialGC",
            "--add-opens=java.prefs/java.util.prefs=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + Workspace.newFolder("temporary"),
            "-Decodrive.root=" + Prerequisites.projectRoot());
    assertThat(trips(() -> Command.java(options, Importer.class, importer)))
        .isEqualTo(underTheCHost);
  }
}
