package ecodrive.internal.cli.fuel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.cli.input.Samples;
import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.proving.Drive;
import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitFuelCommandTest {
  private static final int FUZZ_ROUNDS = Integer.getInteger("ecodrive.fuzzRounds", 40);
  private static final Drive DRIVE = new Drive(Vehicle.CAR);
  private static final String WITH_FORCE = "time_s,speed_mps,traction_force_n,fuel_rate_gps";

  @TempDir Path folder;

  @Test
  void itWritesTheWholeVehicleInBothForms() throws IOException {
    Path van = Prerequisites.projectRoot().resolve("examples/vehicles/van.vehicle");
    Cli call = fit(DRIVE.log(WITH_FORCE), "--vehicle=" + van, "--set=vehicle.mass=2500");
    assertThat(call.assertDone().out())
        .contains("fuel.c1 = 5.520000e-05")
        .doesNotContain("Warning");
    Map<String, String> written = VehicleFile.read(folder.resolve("car.vehicle"));
    assertThat(written)
        .containsEntry("vehicle.mass", "2500")
        .containsEntry("vehicle.frontalArea", "4.4")
        .containsEntry("fuel.b0", "1.460000e-02")
        .containsEntry("fuel.b1", "0")
        .isEqualTo(VehicleFile.read(folder.resolve("car.ssv")));
  }

  @Test
  void eachFmuGetsASetWithOnlyNamesThatItKnows() throws IOException {
    fit(DRIVE.log(WITH_FORCE), "--set=limits.maxSpeed=25").assertDone();
    Map<String, String> controller = VehicleFile.read(folder.resolve("car.ssv"));
    Map<String, String> plant = VehicleFile.read(folder.resolve("car-plant.ssv"));
    assertThat(controller).containsKey("limits.maxSpeed").containsAllEntriesOf(plant);
    assertThat(controller.keySet())
        .allMatch(n -> new ControllerModel().variables().find(n).isPresent());
    assertThat(plant.keySet())
        .hasSize(controller.size() - 1)
        .allMatch(n -> new PlantModel().variables().find(n).isPresent());
  }

  @Test
  void volumesBecomeGramsByTheDensity() throws IOException {
    String log = DRIVE.log(WITH_FORCE).replace("fuel_rate_gps", "Fuel flow [cc/s]");
    fit(log, "--fuel-density=835").assertDone();
    assertThat(Double.parseDouble(VehicleFile.read(folder.resolve("car.ssv")).get("fuel.b0")))
        .isCloseTo(0.0146 * 0.835, withinPercentage(0.001));
    fit(log, "--fuel-density=0.835").assertRefused("must be in g/L");
  }

  @Test
  void aMassThatMattersAndWasNotGivenIsEstimatedOrElseTheDefault() throws IOException {
    String log = DRIVE.log("time_s,speed_mps,grade_rad,fuel_g");
    String out = fit(log).assertDone().out();
    String written = VehicleFile.read(folder.resolve("car.vehicle")).get("vehicle.mass");
    assertThat(out)
        .contains("estimated from the log as " + written + " kg", "of " + written + " kg");
    String brief = log.lines().limit(60).collect(Collectors.joining("\n"));
    assertThat(fit(brief).assertDone().out()).contains("default mass of 1325 kg");
    assertThat(fit(log, "--set=vehicle.mass=1325").assertDone().out()).doesNotContain("give yours");
  }

  @Test
  void itWarnsOfAFuelRateThatNoEngineHas() throws IOException {
    String log = DRIVE.log(WITH_FORCE).replace("fuel_rate_gps", "fuel_rate_kg_h");
    assertThat(fit(log).assertDone().out()).contains("unlike any engine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,speed_mps ~ 0,1 ~ 1,2|line 1: no values of fuel",
        "time_s,fuel_g ~ 0,1 ~ 1,2|line 1: no values of speed",
        "speed_mps,fuel_rate_gps ~ 0,1 ~ 1,2|line 1: no values of time",
        "time_s,speed_mps,fuel_rate ~ 0,1,1 ~ 1,2,3|line 3: 3 in column \"fuel_rate\" is ambiguous",
        "time_s,speed_mps,fuel_g ~ 5,1,1 ~ 1,2,3|line 3: 1 in column \"time_s\" is less",
        "time_s,speed_mps,fuel_g ~ 0,9999,1 ~ 1,2,3"
            + "|line 2: 9999 in column \"speed_mps\" is no speed",
        "time_s,speed_mps,fuel_g ~ 0,1,1 ~ 1,2,3|fewer than 12 samples"
      })
  void aLogThatCannotBeFittedIsBadInputAndWritesNothing(String rows, String cause)
      throws IOException {
    fit(rows.replace(" ~ ", "\n")).assertRefused("log.csv: ", cause);
    assertThat(folder.resolve("car.vehicle")).doesNotExist();
  }

  @Test
  void neitherInputIsOverwritten() throws IOException {
    Path vehicle = Files.writeString(folder.resolve("car.vehicle"), "vehicle.mass=900");
    fit(DRIVE.log(WITH_FORCE), "--vehicle=" + vehicle).assertRefused("is the input");
    Path log = folder.resolve("log.csv");
    Cli.run("fit-fuel", log, "--out", log).assertRefused("is the input");
    assertThat(vehicle).hasContent("vehicle.mass=900");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WITH_FORCE,
        "time_s,position_m,speed_mps,wheel_force_n,fuel_g",
        "time_s,speed_mps,elevation_m,fuel_g"
      })
  void aDamagedLogGivesAVehicleOrOneLineThatNamesIt(String header) throws IOException {
    String log = DRIVE.log(header).lines().limit(50).collect(Collectors.joining("\n"));
    Random random = new Random(8);
    for (int round = 0; round < FUZZ_ROUNDS; round++) {
      Path file = Files.write(folder.resolve("log.csv"), Mutations.ofText(log, random));
      Cli call = Cli.run("fit-fuel", file, "--out", folder.resolve("car.vehicle"));
      if (call.status() == 0) {
        assertThat(VehicleFile.read(folder.resolve("car.vehicle"))).containsKey("fuel.c2");
      } else {
        call.assertRefused("log.csv: ");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "obd_app_no_fix_yet.csv",
        "obd_long_format.csv",
        "ev_dyno.txt",
        "stamp_per_channel.csv"
      })
  void aDamagedRecordingGivesAMapOrOneLineThatNamesIt(String name) throws IOException {
    String log =
        Files.readString(Samples.named(name)).lines().limit(70).collect(Collectors.joining("\n"));
    Random random = new Random(9);
    Path map = folder.resolve("map.csv");
    for (int round = 0; round < FUZZ_ROUNDS / 4; round++) {
      Path file = Files.write(folder.resolve("log.csv"), Mutations.ofText(log, random));
      Cli call = Cli.run("fit-fuel", file, "--out", folder.resolve("car.vehicle"), "--map", map);
      if (call.status() == 0) {
        assertThat(EnergyMaps.read(map).rate(15, 1000)).isPositive();
      } else {
        call.assertRefused("log.csv: ");
      }
    }
  }

  private Cli fit(String log, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("log.csv"), log);
    Stream<Object> start = Stream.of("fit-fuel", file, "--out", folder.resolve("car.vehicle"));
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }
}
