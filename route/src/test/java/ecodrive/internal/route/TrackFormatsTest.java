package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.route.Route;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrackFormatsTest {
  /** Each is 1 km to the south, and 20 m up. */
  static Stream<String> samples() {
    String position =
        "<Position><LatitudeDegrees>%s</LatitudeDegrees>"
            + "<LongitudeDegrees>-20</LongitudeDegrees></Position>";
    String point = "<Trackpoint>" + position + "<AltitudeMeters>%s</AltitudeMeters></Trackpoint>\n";
    return Stream.of(
        "<TrainingCenterDatabase><Courses><Course><Track>\n"
            + point.formatted(-10, 100)
            + "<Trackpoint><AltitudeMeters>7</AltitudeMeters></Trackpoint>\n"
            + point.formatted(-10.009041, 120)
            + ("</Track><CoursePoint>" + position.formatted(-11) + "</CoursePoint>")
            + "</Course></Courses></TrainingCenterDatabase>",
        """
        <kml><Document><Placemark><Point><coordinates>1,1,1</coordinates></Point></Placemark>
        <Placemark><MultiGeometry><LineString><coordinates>
          -20, -10, 100
          -20,-10.0045205,110</coordinates></LineString>
        <LineString><coordinates>-20,-10.0045205,110 -20,-10.009041,120</coordinates></LineString>
        </MultiGeometry></Placemark></Document></kml>
        """,
        """
        <kml><Placemark><gx:Track><when>2020-01-01T00:00:00Z</when><gx:coord/>
        <gx:coord>-20 -10 100</gx:coord><gx:coord>-20 -10.009041 120</gx:coord>
        </gx:Track></Placemark>
        <Placemark><LineString><coordinates>-20,-10 -20,-10.009041</coordinates></LineString>
        </Placemark></kml>
        """,
        """
        Logger 1.0
        $GNGGA,075959,,,,,0,00,,,M,,M,,
        $GNGGA,080000,1000.0000,S,02000.0000,W,1,07,1.1,100.0,M,30.0,M,,
        $GNGGA,080030,1900.0000,S,02000.0000,W,1,07,1.1,100.0,M,30.0,M,,*00
        $GNGGA,080100,1000.5425,S,02000.0000,W,1,07,1.1,120.0,M,30.0,M,,
        $GNGGA,080101,1000.6
        """);
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void theSameClimbReadsFromTcxKmlAndNmea(String text) {
    Route route = Roads.read(text).route();
    assertThat(route.length()).isCloseTo(1000.2, within(0.2));
    assertThat(Roads.climb(route)).isCloseTo(20, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<kml><LineString><coordinates>1,1,0 1,1.1,0</coordinates></LineString></kml>|no heights",
        "<kml><LineString><altitudeMode>relativeToGround</altitudeMode>"
            + "<coordinates>1,1,5 1,1.1,5</coordinates></LineString></kml>|above the ground",
        "<TrainingCenterDatabase><Trackpoint/></TrainingCenterDatabase>|no positions",
        "$GPRMC,080000,A,1000.0,N,02000.0,E,35.8,0.0,090621,,|without GGA",
        "<OpenDRIVE><road/></OpenDRIVE>|an OpenDRIVE network",
        "<osm><node/></osm>|an OpenStreetMap extract",
        "<net><edge/></net>|ecodrive sumo",
        "<!DOCTYPE html><html><p></html>|a web page",
        "{\"code\": \"Ok\"}|JSON, but not GeoJSON",
        "`\16\20\0\0\0\0\0\0.FIT\0\0`|a FIT recording; export it as GPX",
        "`MATLAB 5.0 MAT-file\0`|a MATLAB MAT-file",
        "`MDF     4.10\0`|an ASAM MDF measurement",
        "`\320\317\21\340\0`|an old or encrypted Excel workbook",
        "n [rpm],torque [Nm],fuel [g/h]|an engine map"
      })
  void anyOtherKnownFormatIsNamed(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Roads.read(text.getBytes(StandardCharsets.ISO_8859_1)))
        .withMessageContaining(cause);
  }
}
