package ecodrive.internal.cli.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small scenarios that each stand for a kind of fault, with the real controller. */
class CasesIT {
  private static final String CONTROLLER = "controller";

  @TempDir Path folder;

  @BeforeAll
  static void requireSumo() {
    Prerequisites.tool("sumo");
  }

  private Cli run(String name, int trips, String... more) throws IOException {
    List<String> options = new ArrayList<>(List.of("--vehicle-id=car", "--trips=" + trips));
    options.addAll(List.of(more));
    return runWith(name, options.toArray(String[]::new));
  }

  /** SUMO writes beside the configuration, so that is a copy. */
  private Cli runWith(String name, String... options) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/sumo-cases", name))) {
      for (Path original : files.toList()) {
        Files.write(folder.resolve(original.getFileName()), Files.readAllBytes(original));
      }
    }
    List<Object> words = new ArrayList<>(List.of("sumo", folder.resolve("c.sumocfg"), "--direct"));
    words.addAll(List.of("--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private Results driveSafely(String name, int trips, String... more) throws IOException {
    run(name, trips, more).assertDone();
    Results results = new Results(folder.resolve("out"));
    for (String driver : List.of(CONTROLLER, "cruise")) {
      assertThat(results.trips(driver, "arrival_s")).hasSize(trips);
      assertThat(results.trips(driver, "collisions")).containsOnly(0.0);
      assertThat(results.trips(driver, "red_lights")).containsOnly(0.0);
    }
    return results;
  }

  private static boolean isSumo115() throws Exception {
    Path sumo = SumoInstallation.find(System.getenv()).program();
    Process process = new ProcessBuilder(sumo.toString(), "--version").start();
    String version = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return version.contains(" 1.15.");
  }

  @Test
  void theCarDrivesOnWhenALineClearsJustBeforeALowLimit() throws IOException {
    assertThat(driveSafely("stall", 1).trips(CONTROLLER, "arrival_s").get(0)).isLessThan(60);
  }

  @ParameterizedTest
  @CsvSource({"missed-green, 4", "ends-at-red, 3"})
  void onDaysThatAreAlikeTheCarIsOnTimeAndNeverUsesMoreThanOnTheFirst(String name, int days)
      throws IOException {
    Results results = driveSafely(name, days);

    List<Double> fuel = results.trips(CONTROLLER, "phemlight_fuel_g");
    assertThat(results.trips(CONTROLLER, "on_time")).containsOnly(1.0);
    assertThat(fuel.subList(1, days)).allMatch(later -> later < fuel.get(0));
  }

  @Test
  void theCarStaysOutOfTheOncomingLaneWhereSumosDriverOvertakes() throws IOException {
    Results results = driveSafely("overtake", 1);

    assertThat(results.trips("sumo", "arrival_s").get(0)).isLessThan(120);
    assertThat(results.trips(CONTROLLER, "arrival_s").get(0)).isGreaterThan(200);
  }

  @Test
  void passingACarThatWaitsInsideTheJunctionIsNoCollision() throws IOException {
    Results results = driveSafely("waiting-turner", 1);

    assertThat(results.trips("sumo", "collisions")).containsOnly(0.0);
    assertThat(results.trips(CONTROLLER, "overlaps")).containsOnly(1.0);
  }

  @ParameterizedTest
  @CsvSource({"out-format, output.format", "out-suffix, output-suffix"})
  void optionsThatRenameOrReformatOutputsDoNoHarm(String name, String option) throws Exception {
    if (isSumo115()) {
      run(name, 1).assertRefused("c.sumocfg", option);
    } else {
      driveSafely(name, 1);
    }
  }

  @Test
  void anAssertionThatEndsSumoIsShown() throws IOException {
    Cli result = run("sumo-aborts", 1);

    // Only a SUMO 1.15 that was built with assertions, as Debian's, aborts on this network.
    if (result.status() != 0) {
      assertThat(result.err()).hasLineCount(1).contains("exit status 134", "Assertion", "bidiEdge");
    } else {
      assertThat(result.out()).contains("Report");
    }
  }

  @Test
  void signalTimingIsFedUnlessThatIsSwitchedOffAndAGlosaDeviceDoesNotInterfere()
      throws IOException {
    Results with = driveSafely("glosa-green", 1);
    assertThat(with.trace(CONTROLLER, "green_start_s")).isNotEmpty();
    assertThat(with.trace(CONTROLLER, "speed_limit_mps")).containsOnly(13.89);

    Results without = driveSafely("glosa-green", 1, "--no-signal-timing");
    assertThat(without.trace(CONTROLLER, "green_start_s")).isEmpty();
  }

  @Test
  void sumosDriverYieldsToPedestriansAndTheTimeIsReported() throws IOException {
    assertThat(
            driveSafely("pedestrians", 1, "--deadline=45").trips(CONTROLLER, "overridden_s").get(0))
        .isGreaterThan(2);
  }

  @Test
  void theCarDoesNotSlowForAnEmptyJunctionThatItCanSeeInto() throws IOException {
    assertThat(driveSafely("yield-empty", 1).trips(CONTROLLER, "on_time")).containsOnly(1.0);
  }

  @Test
  void aCarParksOffTheRoadAndTheUsersOwnRecordsAreWhole() throws IOException {
    runWith("parking-blocks-road", "--vehicle-id=ego", "--vehicle-id=f.0", "--trips=1")
        .assertDone();

    Results results = new Results(folder.resolve("out"));
    assertThat(results.of(CONTROLLER, "sumo-others.csv", "mean_time_s").get(0)).isLessThan(55);
    assertThat(results.trips(CONTROLLER, "arrival_s").get(0)).isBetween(240.0, 290.0);
    assertThat(folder.resolve("ecodrive-controller-trip.xml"))
        .content()
        .contains("id=\"ego\"", "id=\"f.19\"", "</tripinfos>");
  }

  @Test
  void aVehicleKeepsItsIdAndItsBatteryAndEachDriverHasItsOwnOutputs() throws IOException {
    Cli printed = runWith("vehicle-battery", "--vehicle-id=ego", "--trips=1").assertDone();

    Results results = new Results(folder.resolve("out"));
    for (Driver driver : Driver.values()) {
      String prefix = "ecodrive-" + driver.key();
      int seconds = results.trips(driver.key(), "arrival_s").get(0).intValue();
      assertThat(folder.resolve(prefix + "-trip.xml"))
          .content()
          .containsOnlyOnce("<tripinfo ")
          .contains("id=\"ego\"", "duration=\"" + seconds + ".00\"");
      assertThat(folder.resolve(prefix + "-battery.xml"))
          .content()
          .contains("id=\"ego\"", "actualBatteryCapacity=\"20000");
    }
    assertThat(printed.out()).contains("battery (Wh)", "battery energy").doesNotContain("fuel");
    assertThat(results.trips(CONTROLLER, "phemlight_fuel_g")).containsOnly(0.0);
    assertThat(results.trips("idm", "battery_wh").get(0))
        .isCloseTo(results.trips("sumo", "battery_wh").get(0), within(10.0));
  }

  @Test
  void aPetrolPowertrainInABatteryCarIsRefused() throws IOException {
    runWith("vehicle-battery", "--vehicle-id=ego", "--set=fuel.b0=0.02")
        .assertRefused("burns fuel", "'ev' is electric");
  }

  @Test
  void carsThatSumoDiscardsAreCountedAndTheRestAreReported() throws IOException {
    Cli printed = runWith("entry-discarded", "--share=0.2", "--trips=1").assertDone();

    int reported = new Results(folder.resolve("out")).trips(CONTROLLER, "arrival_s").size();
    assertThat(printed.out())
        .containsPattern("[1-9] of \\d+ trips are not counted")
        .contains(" of " + reported + " on time");
    assertThat(folder.resolve("out/report.html")).exists();
  }
}
