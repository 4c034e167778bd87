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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small scenarios that each stand for a kind of fault, with the real controller. */
class CasesIT {
  private static final String CONTROLLER = "controller";

  @TempDir Path folder;

  @BeforeAll
  static void requireSumo() {
    Prerequisites.tool("sumo");
  }

  /** SUMO writes beside the configuration, so that is a copy. */
  private Cli run(String name, int trips, String... more) throws IOException {
    for (String file : List.of("c.sumocfg", "n.net.xml", "r.rou.xml")) {
      Path original = Path.of("src/test/resources/sumo-cases", name, file);
      Files.write(folder.resolve(file), Files.readAllBytes(original));
    }
    List<Object> words = new ArrayList<>(List.of("sumo", folder.resolve("c.sumocfg"), "--direct"));
    words.addAll(List.of("--vehicle-id=car", "--trips", trips, "--out", folder.resolve("out")));
    words.addAll(List.of(more));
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
  @CsvSource({"missed-green, 8", "ends-at-red, 4"})
  void onDaysThatAreAlikeTheCarIsOnTimeAndNeverUsesMoreThanOnTheFirst(String name, int days)
      throws IOException {
    Results results = driveSafely(name, days);

    List<Double> fuel = results.trips(CONTROLLER, "phemlight_fuel_g");
    assertThat(results.trips(CONTROLLER, "on_time")).containsOnly(1.0);
    assertThat(fuel.subList(1, days)).allMatch(later -> later < fuel.get(0));
  }

  @Test
  void signalTimingIsFedUnlessThatIsSwitchedOff() throws IOException {
    assertThat(driveSafely("glosa-green", 1).trace(CONTROLLER, "green_start_s")).isNotEmpty();
    Results without = driveSafely("glosa-green", 1, "--no-signal-timing");
    assertThat(without.trace(CONTROLLER, "green_start_s")).isEmpty();
  }

  @Test
  void theCarWaitsForALorryThatCrossesItsRoad() throws IOException {
    Results results = driveSafely("blocked-junction", 1);

    assertThat(results.trace(CONTROLLER, "stop_line_distance_m")).anyMatch(line -> line < 10);
  }

  @Test
  void theCarYieldsToPedestrians() throws IOException {
    Results results = driveSafely("pedestrians", 3);

    assertThat(results.trace(CONTROLLER, "stop_line_distance_m")).anyMatch(line -> line < 2);
  }

  @Test
  void theCarStaysOutOfTheOncomingLaneWhereSumosDriverOvertakes() throws IOException {
    Results results = driveSafely("overtake", 1);

    assertThat(results.trips("sumo", "arrival_s").get(0)).isLessThan(120);
    assertThat(results.trips(CONTROLLER, "arrival_s").get(0)).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zipper-empty", "yield-empty"})
  void theCarDoesNotSlowForAnEmptyMergeThatItCanSeeInto(String name) throws IOException {
    Results results = driveSafely(name, 1);

    assertThat(results.trace(CONTROLLER, "stop_line_distance_m")).isEmpty();
    assertThat(results.trips(CONTROLLER, "on_time")).containsOnly(1.0);
  }

  @Test
  void passingACarThatWaitsInsideTheJunctionIsNoCollision() throws IOException {
    Results results = driveSafely("waiting-turner", 1);

    assertThat(results.trips("sumo", "collisions")).containsOnly(0.0);
    assertThat(results.trips(CONTROLLER, "overlaps")).containsOnly(1.0);
  }

  @Test
  void theTypesGlosaDeviceDoesNotLowerTheControllersLimit() throws IOException {
    Results results = driveSafely("glosa-green", 1);

    assertThat(results.trace(CONTROLLER, "speed_limit_mps")).containsOnly(13.89);
  }

  @Test
  void aBatteryCarIsDrivenAndScoredInWattHours() throws IOException {
    Cli printed = run("electric", 1).assertDone();

    Results results = new Results(folder.resolve("out"));
    double bySumo = results.trips(CONTROLLER, "battery_wh").get(0);
    String byPlant = Results.column(folder.resolve("out/trips.csv"), "battery_wh").get(0);
    assertThat(printed.out()).contains("battery (Wh)", "battery energy").doesNotContain("fuel");
    assertThat(results.trips(CONTROLLER, "phemlight_fuel_g")).containsOnly(0.0);
    assertThat(bySumo).isBetween(40.0, 90.0).isCloseTo(Double.parseDouble(byPlant), within(2.0));
  }

  @Test
  void aPetrolPowertrainInABatteryCarIsRefused() throws IOException {
    run("electric", 1, "--set=fuel.b0=0.02").assertRefused("burns fuel", "'t' is electric");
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
}
