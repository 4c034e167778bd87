package ecodrive.internal.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.cli.input.Samples;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final String MASS = "--set=vehicle.mass=1325";
  private static final String ONCE = "--trips=1";
  private static final String TWICE = "--trips=2";
  private static final String HEADLINE = "In the traffic of this drive";

  @TempDir Path folder;

  /** In s, m and m/s. */
  private record State(double time, double position, double speed) {}

  @Test
  void aPhonesLogGivesARoadAVehicleAndTheSavingAgainstCoasting() throws IOException {
    String out = replay("obd_app_no_fix_yet.csv", TWICE, MASS);

    double ours = number("trip 2 +([\\d.]+) g", out);
    assertThat(percentLess("than coasting", out))
        .isCloseTo(100 * (1 - ours / number("\ncoasting +([\\d.]+) g", out)), within(0.2));
    assertThat(percentLess("than the driver", out))
        .isCloseTo(100 * (1 - ours / number("fitted vehicle +([\\d.]+) g", out)), within(0.2));
    assertThat(number("trip 2 +[\\d.]+ g +[\\d.]+ +(-?[\\d.]+)", out))
        .isEqualTo(percentLess("than the driver", out));
    assertThat(report())
        .contains("189.7 g", HEADLINE, "is plausible for a mass of 1325 kg", "\"The driver\"");
    assertThat(road().length()).isBetween(3740.0, 4100.0);
    String map = VehicleFile.read(folder.resolve("logged.vehicle")).get("powertrain.file");
    assertThat(EnergyMaps.read(Path.of(map)).rate(15, 0)).isCloseTo(0.3, within(0.02));
  }

  @Test
  void aQueueStaysAQueueAndTheOpenRoadIsDrivenFast() throws IOException {
    String out = replay("queue_then_open_road.csv", TWICE, MASS);

    assertKeepsToTheDriver("queue_then_open_road.csv");
    assertThat(speeds(340, 440).getMax()).isLessThan(11 / 3.6);
    assertThat(speeds(1400, 2900).getAverage()).isGreaterThan(80 / 3.6);
    assertThat(percentLess("than coasting", out)).isLessThan(10);
  }

  @Test
  void creepingTakesAsLongAsItTookTheDriver() throws IOException {
    String out = replay("creeping_traffic.csv", TWICE, MASS);

    assertKeepsToTheDriver("creeping_traffic.csv");
    assertThat(percentLess("than the driver", out)).isLessThan(25);
  }

  @Test
  void eachRowHasTheTimeOfItsOwnDriveAndTheDriverHasAnEnergyBalance() throws IOException {
    String out = replay("baseline_time_mislabelled.csv", TWICE);

    assertThat(number("fitted vehicle +[\\d.]+ g +([\\d.]+)", out)).isEqualTo(523);
    assertThat(number("\ncoasting +[\\d.]+ g +([\\d.]+)", out)).isEqualTo(arrival("coasting.csv"));
    assertThat(number("trip 2 +[\\d.]+ g +([\\d.]+)", out)).isEqualTo(arrival("trip-002.csv"));
    String cells = report().replaceAll("(<[^>]+>)+", " ");
    for (String row : List.of("cruise", "coasting")) {
      assertThat(number("\n " + row + "(?: -?\\d+){6} ([\\d.]+)", cells))
          .isEqualTo(number("\n" + row + " +[\\d.]+ g +([\\d.]+)", out));
    }
    assertThat(number("the driver(?: -?\\d+){5} (\\d+) 523.0", cells))
        .isCloseTo(107.1 * 42_700 / 3600, withinPercentage(2));
  }

  @Test
  void aGapInTheMeterIsNamedAndDoesNotShortenTheRoad() {
    String out = replay("meter_half_missing.csv", ONCE, MASS);

    assertThat(out)
        .contains("Warning: the meter covers 1.7 of 3 km and 122 of 240 s", "58 % of the way");
    assertThat(road().length()).isCloseTo(3020, within(10.0));
  }

  @Test
  void aMeterThatNoEngineCouldHaveGivesNoSaving() throws IOException {
    String out = replay("meter_ten_times_low.csv", ONCE, MASS);

    assertThat(List.of(out, report()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("No saving is stated", "unlike any powertrain", "is not plausible")
                    .doesNotContain(HEADLINE));
  }

  @Test
  void aFitThatDoesNotCarryOverGivesNoSaving() {
    assertThat(replay("ev_heater_first_half.csv", ONCE, MASS))
        .contains("No saving is stated: the fit does not carry over")
        .doesNotContain(HEADLINE);
  }

  @Test
  void aLogThatMostlyLacksItsMeterOrIsTooShortToCheckGivesNoSaving() throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(Samples.named("queue_then_open_road.csv")));
    for (int row = 50; row < lines.size(); row++) {
      lines.set(row, lines.get(row).replaceFirst("[^,]*$", ""));
    }

    assertThat(replay(Files.write(folder.resolve("log.csv"), lines), ONCE, MASS))
        .contains("most of the way was not measured", "too short to check the fit")
        .doesNotContain(HEADLINE);
  }

  @Test
  void aControllerThatCannotKeepUpWithTheDriverGivesNoSaving() {
    assertThat(replay("queue_then_open_road.csv", ONCE, MASS, "--set=comfort.maxAcceleration=0.1"))
        .contains("No saving is stated: the controller did not keep to the driver's times");
  }

  @Test
  void aLeafsLogGivesItsHillsItsEnergyAndItsMass() {
    String out = replay("ev_pack_volts.csv", ONCE);

    assertThat(number("measured +([\\d.]+) Wh", out)).isCloseTo(343, withinPercentage(1));
    assertThat(number("estimated from the log as (\\d+) kg", out))
        .isCloseTo(1325, withinPercentage(5))
        .isEqualTo(
            Double.parseDouble(
                VehicleFile.read(folder.resolve("logged.vehicle")).get("vehicle.mass")));
    assertThat(road().length()).isCloseTo(3020, within(10.0));
    DoubleSummaryStatistics heights =
        road().points().stream().mapToDouble(Route.Point::elevation).summaryStatistics();
    assertThat(heights.getMax() - heights.getMin()).isCloseTo(16, within(1.0));
  }

  @Test
  void aLogThatIsNoDriveIsRefusedAndATraceIsNotOverwritten() throws IOException {
    Path out = folder.resolve("out");
    Cli.run("replay", Samples.named("cycle_pause.csv"), "--direct", "--out", out)
        .assertRefused("no values of fuel");
    assertThat(out).doesNotExist();
    Path trace = Files.copy(Samples.named("obd_app_log.csv"), folder.resolve("trip-001.csv"));
    Cli.run("replay", trace, "--direct", "--out", folder).assertRefused("is the input");
  }

  /** Of a log with one row a second, and the speed in km/h in its second column. */
  private void assertKeepsToTheDriver(String name) throws IOException {
    List<State> trip = trace("trip-002.csv");
    double time = 0;
    double position = 0;
    for (String[] cells : rows(Samples.named(name))) {
      double speed = Double.parseDouble(cells[1]) / 3.6;
      if (speed > 0) {
        time++;
        position += speed;
        assertThat(timeAt(trip, position + 15)).as("at %s m", position).isGreaterThan(time - 15);
        assertThat(timeAt(trip, position - 15)).as("at %s m", position).isLessThan(time + 25);
      }
    }
  }

  private static double timeAt(List<State> trip, double position) {
    return trip.stream()
        .filter(state -> state.position() >= position)
        .findFirst()
        .orElse(trip.get(trip.size() - 1))
        .time();
  }

  private DoubleSummaryStatistics speeds(double from, double to) throws IOException {
    return trace("trip-002.csv").stream()
        .filter(state -> state.position() > from && state.position() < to)
        .mapToDouble(State::speed)
        .summaryStatistics();
  }

  private double arrival(String name) throws IOException {
    return timeAt(trace(name), Double.POSITIVE_INFINITY);
  }

  private List<State> trace(String name) throws IOException {
    return rows(folder.resolve(name)).stream()
        .map(
            cells ->
                new State(
                    Double.parseDouble(cells[0]),
                    Double.parseDouble(cells[1]),
                    Double.parseDouble(cells[2])))
        .toList();
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private String replay(String name, String... options) {
    return replay(Samples.named(name), options);
  }

  private String replay(Path log, String... options) {
    Stream<Object> start = Stream.of("replay", log, "--direct", "--out", folder);
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray()).assertDone().out();
  }

  private Route road() {
    return Routes.read(folder.resolve("logged-road.csv"));
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }

  private static double percentLess(String than, String text) {
    double size = number("([\\d.]+) % (?:less|more) " + than, text);
    return text.contains("% more " + than) ? -size : size;
  }

  private static double number(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }
}
