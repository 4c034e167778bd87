package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.route.format.RouteReading;
import ecodrive.route.Route;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as loggers write them. Most are 100 s at 10 m/s. */
class RecordingsTest {
  private static final double METRES_PER_DEGREE = 111_131.78;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HHmmss",
        "HH:mm:ss",
        "H:m:s",
        "mm:ss.S",
        "yyyyMMddHHmmss",
        "dd-MMM-yyyy HH:mm:ss.SSS",
        "EEE MMM dd HH:mm:ss 'GMT+02:00' yyyy",
        "EEE MMM dd HH:mm:ss 'EDT' yyyy",
        "M/d/yyyy h:mm:ss a",
        "dd.MM.yy HH:mm:ss,SSS",
        "d. MMMM yyyy, HH:mm:ss",
        "yyyy-MM-dd'T'HH:mm:ss.SSS'-0500'",
        "yyyy/MM/dd HH:mm:ss 'UTC'"
      })
  void aClockInAnyFormPassesMidnightAndNewYear(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    LocalDateTime start = LocalDateTime.of(2023, 12, 31, 23, 59, 10);
    assertLength(1000, "time;speed_mps", i -> start.plusSeconds(i).format(format) + ";10");
  }

  @ParameterizedTest
  @CsvSource({
    "1.6e9, 1",
    "1.6e12, 1e3",
    "1.6e15, 1e6",
    "1.6e18, 1e9",
    "45000, 1.1574074074e-5",
    "75810, 1"
  })
  void aNumberOfTimeWithoutAUnitIsKnownByItsSize(double start, double step) {
    assertLength(1000, "timestamp;speed_mps", i -> (start + i * step) + ";10");
  }

  @Test
  void theEndOfSummerTimeIsNoStepBack() {
    assertLength(
        1000,
        "time;speed_mps",
        i -> "2023-10-29T02:%02d:%02d+0%s:00;10".formatted((59 + i / 60) % 60, i % 60, 2 - i / 60));
  }

  @Test
  void timesThatCouldBeMisreadAreRefused() {
    Roads.assertRefused(
        table("time;speed_mps", i -> 1000 * i + ";10"),
        "line 102: 100000 in column \"time\" is ambiguous");
    Roads.assertRefused(
        table("time_s;speed_mps", i -> (100 - i) + ";10"),
        "line 3: 99 in column \"time_s\" is less");
    Roads.assertRefused(
        "time;speed_mps ~ 7:58;10 ~ 7:59;10", "line 2: \"7:58\" in column \"time\" is not a time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat;lon|0.001S;0.002W|0.002N;0.002E",
        "lat;lon|1.0E-03S;2.0E-03W|2.0E-03N;2.0E-03E",
        "lat;lon|S 0.001;W 0.002|N 0.002;E 0.002",
        "lat;lon|0°0'3.6\"S;0°0.12'W|0°0'7.2\"N;0° 0' 7.2\" E",
        "lat;x;lon;y|0.001;S;0.002;W|0.002;N;0.002;E",
        "lat;lon;E/W;N/S|0.001;0.002;West;South|0.002;0.002;East;North",
        "lat;lat_dir;lon;lon_dir|0000.06;S;00000.12;W|0000.12;N;00000.12;E",
        "lat [semicircles];lon [semicircles]|-11930;-23861|23861;23861"
      })
  void hemispheresAreHeededHoweverTheyAreWritten(String header, String first, String second) {
    Route route = Roads.readRows(header + ";ele ~ " + first + ";5 ~ " + second + ";5").route();
    assertThat(route.length()).isCloseTo(Math.hypot(3 * 110.574, 4 * 111.319), within(0.1));
  }

  @Test
  void oneReadingARowHasItsPositionsAndHeights() {
    RouteReading reading =
        assertLength(
            1000,
            "\"SECONDS\";\"PID\";\"VALUE\";\"UNITS\";\"LATITUDE\";\"LONGTITUDE\";",
            i ->
                ("%1$s;Engine RPM;900;rpm;%2$s;7;\n%1$s;Vehicle speed;36;km/h;%2$s;7;\n"
                        + "%1$s;Altitude (GPS);%3$s;m;%2$s;7;")
                    .formatted(i, north(10 * i), 100 + i / 10.0));
    assertThat(Roads.climb(reading.route())).isCloseTo(10, within(0.1));
  }

  @Test
  void aReadingWithoutATimeIsNeitherAHeaderNorAFooter() {
    assertLength(990, "SECONDS;PID;VALUE;UNITS", i -> (i == 0 ? "" : i) + ";Speed;36;km/h");
    Roads.assertRefused(
        table("SECONDS;PID;VALUE;UNITS", i -> (i == 0 ? "x" : i) + ";Speed;36;km/h"),
        "line 2: \"x\" in column \"SECONDS\"");
  }

  @Test
  void aLogThatIsResumedMayHaveOtherColumnsAndBreakOff() {
    String resumed = "GPS Time,Device Time,Speed (OBD)(mph),Speed (OBD)(km/h)\n";
    String log =
        table(
            "GPS Time,Device Time,Speed (OBD)(km/h),Load",
            i ->
                (i == 50 ? resumed : "")
                    + "-,8:%02d:%02d,".formatted(i / 60, i % 60)
                    + (i < 50 ? "36,70" : "-,36"));
    assertThat(Roads.read(log + "-,8:0").notes()).anyMatch(note -> note.contains("breaks off"));
    assertThat(Roads.read(log.replace("(mph)", "(x)")).route().length())
        .isCloseTo(1000, within(0.1));
  }

  @Test
  void cellsPaddedWithZeroBytesAreText() {
    assertLength(1000, "time_s,speed_mps", i -> i + "\0\0,10\0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length_m,grade_% ~ 600,2 ~ 400,2",
        "distance_m,grade_% ~ 250,2 ~ 250,2 ~ 250,2 ~ 250,2",
        "step_distance_m,elevation_m ~ 0,0 ~ 600,12 ~ 400,20",
        "segment_length_m,elevation_m ~ 600,0 ~ 400,12 ~ ,20"
      })
  void distancesGivenStepByStepAreSummed(String rows) {
    Route route = Roads.readRows(rows).route();
    assertThat(route.length()).isEqualTo(1000);
    assertThat(route.elevationAt(1000)).isCloseTo(20, within(0.01));
  }

  @Test
  void columnsThatDisagreeAreReportedAndTheCredibleOneIsTaken() {
    assertNote(
        "\"distance_m\" gives 0.001 km, but the positions give 1 km",
        "distance_m;lat;lon;ele",
        i -> i / 100.0 + ";" + north(10 * i) + ";7;5");
    assertNote(
        "but the time and speed give 3.6 km",
        "distance_m;time_s;speed_mps",
        i -> 10 * i + ";" + i + ";36");
    assertNote(
        "but the time and speed give 3.6 km",
        "lat;lon;time_s;speed_mps",
        i -> north(10 * i) + ";7;" + i + ";36");
    assertNote(
        "step by step",
        "distance_m;time_s;speed_mps",
        i -> (i % 2 == 0 ? 9 : 11) + ";" + i + ";10");
    assertNote(
        "too coarsely", "odometer_km;time_s;speed_mps", i -> (9000 + i / 70) + ";" + i + ";10");
    assertNote(
        "the grades disagree",
        "distance_m;elevation_m;grade_%",
        i -> 10 * i + ";" + i / 2.0 + ";-5");
  }

  @Test
  void aStaleFirstFixGivesWayToASpeedThatFitsTheRest() {
    assertNote(
        "took the latter",
        "lat;lon;time_s;speed_mps",
        i -> north(i < 5 ? -4000 : 10 * i) + ";7;" + i + ";10");
  }

  @Test
  void aSpeedThatNoVehicleCouldFollowIsReported() {
    assertThat(
            Roads.read(table("time_s;speed_mps", i -> i + ";" + 8 * Math.abs(i % 20 - 10))).notes())
        .anyMatch(note -> note.contains("the speed changes by more than 6 m/s"));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 150, 400})
  void aPlannersSparsePointsKeepTheirClimb(int spacing) {
    Random random = new Random(3);
    double[] heights = random.doubles(101, 200, 200 + 0.08 * spacing).toArray();
    double climb =
        IntStream.range(0, 100).mapToDouble(i -> Math.max(0, heights[i + 1] - heights[i])).sum();
    Route route =
        Roads.read(table("lat;lon;ele", i -> north(spacing * i) + ";7;" + heights[i])).route();
    assertThat(Roads.climb(route)).isCloseTo(climb, withinPercentage(3));
  }

  @Test
  void zerosAmongHeightsFarAboveThemAreUnknownHoweverSparse() {
    String table =
        table("lat;lon;ele", i -> north(500 * i) + ";7;" + (i % 30 < 20 ? 0 : 60 + i / 10.0));
    assertThat(Roads.read(table).route().points()).allMatch(point -> point.elevation() > 60);
  }

  private static void assertNote(String note, String header, IntFunction<String> row) {
    assertThat(assertLength(1000, header, row).notes()).anyMatch(text -> text.contains(note));
  }

  private static RouteReading assertLength(double length, String header, IntFunction<String> row) {
    RouteReading reading = Roads.read(table(header, row));
    assertThat(reading.route().length()).isCloseTo(length, within(0.5));
    return reading;
  }

  private static String table(String header, IntFunction<String> row) {
    return IntStream.rangeClosed(0, 100)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static double north(double metres) {
    return 45 + metres / METRES_PER_DEGREE;
  }
}
