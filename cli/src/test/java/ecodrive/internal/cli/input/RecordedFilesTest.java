package ecodrive.internal.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roads and logs as devices and programs save them. */
class RecordedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "logger_hhmmss.csv, 2701, 54, ''",
    "logger_east_west.csv, 4605, 0, ''",
    "logger_step_distance.csv, 3659, 73, is given step by step",
    "cycle_pause.csv, 2000, 0, left out 1 pause",
    "cycle_epoch_ms.csv, 1000, 0, Unix time in ms",
    "cycle_midnight.csv, 1341, 0, ''",
    "mostly_zero_heights.gpx, 5000, 15.8, 85 of 101 heights are exactly 0",
    "level_zero_heights.gpx, 15614, 37, 330 of 352 heights are exactly 0 and probably missing",
    "ev_pack_volts.csv, 3022, 24, '\"Elv\" has no unit'",
    "link_miles.csv, 1915, 15.1, the length of each row's link",
    "track_type_row.csv, 734, 11, 'text and no values, the first on line 2'",
    "links.csv, 2575, 51.5, the length of each row's link",
    "links_rising.csv, 2575, 46.7, the length of each row's link",
    "obd_app_log.csv, 3740, 0, ''",
    "obd_app_no_fix_yet.csv, 3740, 0, left out 2 missing",
    "schedule_tabbed.txt, 939, 0, ''",
    "schedule_two_line_title.txt, 939, 0, ''",
    "road.xlsx, 1000, 20, ''",
    "line.geojson, 1000, 20, ''",
    "line.kml, 1000, 20, ''",
    "receiver.nmea, 719, 11.7, ''"
  })
  void aRoadHasItsLengthAndClimb(String name, double length, double climb, String note) {
    RouteReading reading = InputFile.route(Samples.named(name));
    Route route = reading.route();
    assertThat(route.length()).isCloseTo(length, within(1.0));
    double rises =
        IntStream.range(1, route.points().size())
            .mapToDouble(
                i -> route.points().get(i).elevation() - route.points().get(i - 1).elevation())
            .filter(rise -> rise > 0)
            .sum();
    assertThat(rises).isCloseTo(climb, within(0.5));
    assertThat(String.join("\n", reading.notes())).contains(note);
  }

  @Test
  void hairpinsAreShownWithTheirRadius() {
    assertThat(Cli.run("route", Samples.named("hairpins.gpx")).assertDone().out())
        .contains("the tightest has a radius of 15 m");
  }

  @ParameterizedTest
  @CsvSource({
    "log_epoch_ms.csv, 239, 189.7, Unix time in ms",
    "obd_app_log.csv, 239, 189.7, Device Time: time",
    "obd_app_no_fix_yet.csv, 239, 189.7, Speed (OBD)(km/h): speed",
    "speed_obd_name.csv, 239, 189.7, Speed (OBD)(km/h): speed",
    "consumption_lh.csv, 239, 189.7, Consumption(l/h): fuel flow",
    "sim_result.vmod, 239, 189.7, FC-Map [g/h]: fuel rate",
    "obd_long_format.csv, 239, 189.7, logged 0.3 s late",
    "obd_staggered.csv, 239, 189.7, logged 0.3 s late",
    "maf_only.csv, 239, 189.7, / 14.7",
    "two_trips.csv, 478, 379.4, taken as 2 trips"
  })
  void aLogGivesTheCarThatWroteIt(String name, int seconds, double grams, String remark) {
    assertThat(fit(name).assertDone().out())
        .contains("whole log of " + seconds + " s", grams + " g measured", remark)
        .doesNotContain("Warning");
    assertIsTheCar();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stamp_per_channel.csv", "timestamps_column.csv"})
  void aDiagnosticToolsExportGivesItsDistanceAndFuel(String name) {
    assertThat(fit(name).assertDone().out()).contains("3.02 km in 240 s", "126.1 g measured");
  }

  @Test
  void aColumnThatIsNotUnderstoodIsNamedBeforeAnotherIsBlamed() throws IOException {
    String links = Files.readString(Samples.named("link_miles.csv"));
    Path road = Files.writeString(folder.resolve("road.csv"), links.replace("_dec", "_xyz"));
    Cli.run("route", road).assertRefused("did not understand \"grade_xyz\"");
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "time,speed_mps,a,b,c,fuel burn\n5,1,0,0,0,1\n1,2,0,0,0,1\n");
    Cli.run("fit-fuel", log).assertRefused("did not understand \"fuel burn\";");
  }

  @Test
  void theMapIdlesAtTheRateThatWasMeasured() {
    Path map = folder.resolve("map.csv");
    Path log = Samples.named("idle_fitted_too_low.csv");
    Cli.run("fit-fuel", log, "--map", map, "--out", folder.resolve("car.vehicle")).assertDone();
    assertThat(EnergyMaps.read(map).rate(0, 0)).isCloseTo(0.2, within(0.01));
  }

  @Test
  void aHeaterThatRunsForHalfTheLogIsWarnedOf() {
    assertThat(fit("ev_heater_first_half.csv").assertDone().out())
        .contains("Warning: the fit does not carry over");
  }

  @Test
  void aLogWithoutTimesNeedsItsSampleRate() {
    fit("pems_no_time.csv").assertRefused("no values of time", "--sample-rate");
    fit("pems_no_time.csv", "--sample-rate=0").assertRefused("--sample-rate is 0");
    assertThat(fit("pems_no_time.csv", "--sample-rate=1").assertDone().out())
        .contains("189.7 g measured");
    assertIsTheCar();
  }

  @Test
  void voltsAndAmpsGiveAnElectricCarWithoutBeingAsked() {
    // This made-up car divides by its efficiency while it brakes, too.
    assertThat(fit("ev_dyno.txt").assertDone().out())
        .contains("317.8 Wh measured", "braking gives back more energy than it takes");
    Path named = Path.of(VehicleFile.read(folder.resolve("car.vehicle")).get("powertrain.file"));
    EnergyMap map = EnergyMaps.read(named);
    assertThat(map.source()).isEqualTo(EnergyMap.Source.BATTERY);
    assertThat(map.rate(15, 1000)).isCloseTo(15_000 / 0.85, withinPercentage(1));
    assertThat(map.points())
        .allMatch(point -> point.rate() >= point.speed() * Math.min(0, point.force()) - 1);
  }

  @Test
  void aMapIsWrittenBesideTheCoefficientsAndNamedByTheVehicle() {
    Path file = folder.resolve("maps/map.csv");
    fit("obd_app_log.csv", "--map=" + file).assertDone();
    assertIsTheCar();
    Path named = Path.of(VehicleFile.read(folder.resolve("car.vehicle")).get("powertrain.file"));
    assertThat(named).isEqualTo(file);
    assertThat(EnergyMaps.read(file).rate(15, 800))
        .isCloseTo(0.02 * 15 + 800 * (2e-4 + 5.5e-5 * 15), withinPercentage(2));
    fit("obd_app_log.csv", "--map=" + folder.resolve("car.ssv")).assertRefused("the same file");
    fit("obd_app_log.csv", "--map=" + Samples.named("obd_app_log.csv"))
        .assertRefused("is the input");
  }

  @Test
  void whatIsNoRoadOrLogIsNamedForWhatItIs() {
    fit("engine_map.vmap").assertRefused("is an engine map", "speed and wheel force");
    fit("line.kml").assertRefused("is XML, not a table");
    Cli.run("route", Samples.named("route_reply.json")).assertRefused("is JSON", "GPX");
  }

  private void assertIsTheCar() {
    Map<String, String> car = VehicleFile.read(folder.resolve("car.vehicle"));
    assertThat(Double.parseDouble(car.get("fuel.b0"))).isCloseTo(0.02, withinPercentage(3));
    assertThat(Double.parseDouble(car.get("fuel.c0"))).isCloseTo(2e-4, withinPercentage(3));
    assertThat(Double.parseDouble(car.get("fuel.c1"))).isCloseTo(5.5e-5, withinPercentage(3));
  }

  private Cli fit(String name) {
    return fit(name, "--fuel-density=745");
  }

  private Cli fit(String name, String option) {
    Path out = folder.resolve("car.vehicle");
    return Cli.run(
        "fit-fuel", Samples.named(name), "--set=vehicle.mass=1325", "--out", out, option);
  }
}
