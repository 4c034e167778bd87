package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.route.format.RouteReading;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GpxFormatTest {
  /** The length of a degree of latitude at 45 degrees north, on WGS 84. */
  private static final double METRES_PER_DEGREE = 111_131.78;

  private static final String FIRST_HALF = points(0, 25);
  private static final String SECOND_HALF = points(26, 50);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gpx version='1.0'><trk><trkseg>%s%s</trkseg></trk></gpx>",
        "\n\n<?xml version='1.0' encoding='ISO-8859-1'?><gpx><trk>%s%s</trk></gpx>",
        "<gpx><wpt lat='1' lon='1'><ele>7</ele></wpt><trk><trkseg>%s%s</trkseg></trk></gpx>",
        "<gpx><trk><name>Up & down</name><trkseg>%s%s</trkseg></trk></gpx>",
        "<gpx><trk><trkseg>%s</trkseg><trkseg/><trkseg>%s</trkseg></trk></gpx>",
        "<gpx><trk><trkseg>%s</trkseg></trk><trk><trkseg>%s</trkseg></trk></gpx>",
        "<gpx><rte><rtept lat='1' lon='1'/></rte><trk><trkseg>%s%s</trkseg></trk></gpx>",
        "<gpx><trk><trkseg><trkpt lat='0' lon='0'/><trkpt lat='0' lon='0'/>"
            + "%s%s</trkseg></trk></gpx>",
        "<gpx><trk><trkseg>%s<trkpt lat='46' lon='7'/>%s</trkseg></trk></gpx>",
        "<gpx><trk><trkseg>%s<extensions><x:ele>1</x:ele></extensions>%s</trkseg></trk></gpx>",
        "<!DOCTYPE gpx><g:gpx xmlns:g='urn:g'><g:trk><g:trkseg>%s%s</g:trkseg></g:trk></g:gpx>"
      })
  void theSameTrackReadsFromEveryStructure(String document) {
    assertIsTheClimb(Roads.read(document.formatted(FIRST_HALF, SECOND_HALF)));
  }

  @Test
  void aRouteReadsLikeATrackEvenInUtf16() {
    String points = (FIRST_HALF + SECOND_HALF).replace("trkpt", "rtept");
    String document = "<?xml version='1.0' encoding='UTF-8'?><gpx><rte>" + points + "</rte></gpx>";
    RouteReading reading = Roads.read(document.getBytes(StandardCharsets.UTF_16));
    assertThat(reading.format()).isEqualTo("GPX route");
    assertIsTheClimb(reading);
  }

  @Test
  void wanderingAtARedLightAddsNoLength() {
    Random random = new Random(1);
    String standing =
        IntStream.range(0, 200)
            .mapToObj(i -> point(500 + 2 * random.nextGaussian(), 125))
            .collect(Collectors.joining());
    assertIsTheClimb(Roads.read(track(FIRST_HALF + standing + SECOND_HALF)));
  }

  @Test
  void aGapInTheRecordingIsReported() {
    assertThat(Roads.read(track(FIRST_HALF + points(200, 210))).notes())
        .anyMatch(note -> note.endsWith("the widest gap is 3.5 km, before line 27"));
  }

  @Test
  void aTrackMayStartWhereTheEquatorMeetsTheMeridian() {
    String point = "<trkpt lat='0' lon='%s'><ele>5</ele></trkpt>";
    String points = point.formatted("0") + point.formatted("0.001") + point.formatted("0.002");
    assertThat(Roads.read(track(points)).route().length()).isCloseTo(222.64, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<svg></svg>|is XML, but not GPX",
        "<!-- --> ~ <!DOCTYPE gpx [\1]><gpx/>|line 2: a DOCTYPE with declarations",
        "<gpx><wpt lat='1' lon='1'/></gpx>|has no track or route points",
        "<gpx><trk><trkpt lat='1' lon='1'/><trkpt lat='1.1' lon='1'/></trk></gpx>"
            + "|0 of its 2 points",
        "<gpx><trk> ~ <trkpt lat='91' lon='1'/></trk></gpx>|line 2: lat is \"91\"",
        "<gpx><trk> ~ <trkpt lat='1'/></trk></gpx>|line 2: lon is \"\"",
        "<gpx><trk><trkpt lat='1' lon='1'> ~ <ele>9 ft</ele></trkpt></trk></gpx>|line 2: ele is",
        "<gpx><trk> ~ <trkpt lat='1' lon='1'/> ~ <trkpt la|line 3: the XML is malformed",
        "<gpx><trk><trkpt lat='1' lon='1'/></trk> ~ <trk><trkpt lat='2' lon='1'/></trk></gpx>"
            + "|line 2: another track or route starts here, 110.6 km"
      })
  void whatIsNoRoadIsRefusedWithItsLine(String rows, String message) {
    Roads.assertRefused(rows, message);
  }

  @Test
  void noEntityIsExpandedAndNoOtherFileIsRead(@TempDir Path folder) throws IOException {
    Path height = Files.writeString(folder.resolve("height.txt"), "100");
    Path dtd = Files.writeString(folder.resolve("gpx.dtd"), "<!ENTITY h '100'>");
    String body = track(FIRST_HALF.replaceFirst("<ele>.*?<", "<ele>&h;<"));
    for (String declaration :
        new String[] {
          "[<!ENTITY h SYSTEM '" + height.toUri() + "'>]",
          "SYSTEM '" + dtd.toUri() + "'",
          "[<!ENTITY h '100'>]"
        }) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Roads.read("<!DOCTYPE gpx " + declaration + ">" + body))
          .withMessageStartingWith("road: line 1: ");
    }
  }

  @Test
  void endlessNestingIsRefused() {
    Roads.assertRefused("<gpx><a/>" + "<a>".repeat(100_000), "line 1: elements are nested");
  }

  /** 1 km on the map and 50 m up. */
  private static void assertIsTheClimb(RouteReading reading) {
    assertThat(reading.route().length()).isCloseTo(Math.hypot(1000, 50), within(0.05));
    assertThat(Roads.climb(reading.route())).isCloseTo(50, within(0.05));
  }

  private static String track(String points) {
    return "<gpx><trk><trkseg>" + points + "</trkseg></trk></gpx>";
  }

  private static String points(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> point(20 * i, 100 + i))
        .collect(Collectors.joining());
  }

  private static String point(double north, double height) {
    return String.format(
        Locale.ROOT,
        "<trkpt lat='%.8f' lon='7'><ele>%s</ele><time>noon</time></trkpt>\n",
        45 + north / METRES_PER_DEGREE,
        height);
  }
}
