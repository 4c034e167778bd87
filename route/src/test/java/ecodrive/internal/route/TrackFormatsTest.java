package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.testing.RouteSamples;
import ecodrive.route.Route;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrackFormatsTest {
  static List<String> samples() {
    return RouteSamples.tracks();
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
