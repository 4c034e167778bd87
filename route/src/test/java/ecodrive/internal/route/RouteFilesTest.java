package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.table.Table;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import ecodrive.route.Routes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteFilesTest {
  @Test
  void theBuiltInCommuteIsTheExampleFile() {
    Path hills = Prerequisites.projectRoot().resolve("examples/routes/hills.csv");
    assertThat(Routes.builtIn().points()).hasSize(501).isEqualTo(Routes.read(hills).points());
  }

  @ParameterizedTest
  @CsvSource({
    "vecto_regional.vdri, 25.8, 218, 4",
    "vecto_longhaul.vdri, 108.2, 773, 4",
    "fastsim_tsdc_42648.csv, 3.4, 49, 0",
    "kancamagus_rwgps.gpx, 34.2, 770, 0"
  })
  void publishedRoadsHaveTheirKnownLengthClimbAndStops(
      String name, double kilometres, double climb, int stops) {
    Route route = Routes.read(Prerequisites.referenceFile("routes/as-published/" + name));
    assertThat(route.length() / 1000).isCloseTo(kilometres, withinPercentage(0.5));
    assertThat(Roads.climb(route)).isCloseTo(climb, withinPercentage(1));
    assertThat(route.stops()).hasSize(stops);
    assertThat(Roads.steepest(route)).isLessThan(0.16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsdc.csv", "regional.csv", "longhaul.csv"})
  void realRoadsInTheCleanFormatComeThroughToTheBit(String name) throws IOException {
    Path file = Prerequisites.referenceFile("routes/" + name);
    List<Point> written =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(cells -> new Point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
            .toList();
    assertThat(Routes.read(file).points()).isEqualTo(written);
  }

  @Property(tries = 150, seed = "5")
  void anyRouteThatIsWrittenReadsBackExactly(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 0.9) double steepest) {
    Random random = new Random(seed);
    List<Point> points = new ArrayList<>();
    double distance = 0;
    double height = random.nextBoolean() ? 9999 : 100 * random.nextGaussian();
    for (int i = 3 + random.nextInt(40); i > 0; i--) {
      double limit = random.nextBoolean() ? Double.POSITIVE_INFINITY : 1 + 40 * random.nextDouble();
      double stop = random.nextInt(9) == 0 ? 12.345 : 0;
      double curvature = random.nextInt(20) == 0 ? 0.1 * random.nextDouble() : 0;
      points.add(new Point(distance, height, limit, stop, curvature));
      double run = 0.5 + 30 * random.nextDouble();
      distance += run;
      height += run * steepest * (2 * random.nextDouble() - 1);
    }
    assertThat(Roads.read(RouteWriter.text(new Route(points))).route().points()).isEqualTo(points);
  }

  @Test
  void aThousandKilometresRead() {
    StringBuilder text = new StringBuilder("distance_m,elevation_m\n");
    for (int distance = 0; distance <= 1_000_000; distance += 20) {
      text.append(distance)
          .append(',')
          .append(Math.round(50 * Math.sin(distance / 1e3)))
          .append('\n');
    }
    Route route = Roads.read(text.toString()).route();
    assertThat(route.length()).isEqualTo(1e6);
    assertThat(route.elevationAt(999_000)).isCloseTo(50 * Math.sin(999), within(0.5));
  }

  @Test
  void whatIsNotATextFileIsNamedForWhatItIs(@TempDir Path folder) throws IOException {
    assertRefused(folder, "is a folder");
    assertRefused(folder.resolve("missing.csv"), "no such file");
    assertRefused(Files.writeString(folder.resolve("empty.csv"), " \n"), "is empty");
    assertRefused(Files.writeString(folder.resolve("a.xlsx"), "PK\3\4\24\0"), "is a workbook");
    assertRefused(Files.write(folder.resolve("zeros"), new byte[99]), "is a binary");
  }

  @Test
  void filesPastTheLimitsAreRefused(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Table.MAX_MEGABYTES * 1_000_000L + 1);
    }
    assertRefused(huge, "is larger than the limit of 64 MB");
    Roads.assertRefused("s_m,z_m\n" + "0,0\n".repeat(Table.MAX_ROWS + 1), "has more rows than");
    Roads.assertRefused("s_m,z_m\n0,0\n" + ",".repeat(200_000), "line 3: longer than the limit");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPipeIsRefusedWithoutWaitingForIt(@TempDir Path folder) throws Exception {
    Path pipe = folder.resolve("pipe");
    String mkfifo = Prerequisites.tool("mkfifo").toString();
    assertThat(new ProcessBuilder(mkfifo, pipe.toString()).start().waitFor()).isZero();
    assertRefused(pipe, "is a pipe or a device");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Routes.read(file))
        .withMessageStartingWith(file + ": " + cause);
  }
}
