package ecodrive.internal.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** A small route in each format, for fuzzing the readers. */
public final class RouteSamples {
  private RouteSamples() {}

  public static List<String> all() {
    return Stream.concat(tracks().stream(), others().stream()).toList();
  }

  /** In TCX, KML and NMEA, each 1 km to the south, and 20 m up. */
  public static List<String> tracks() {
    String position =
        "<Position><LatitudeDegrees>%s</LatitudeDegrees>"
            + "<LongitudeDegrees>-20</LongitudeDegrees></Position>";
    String point = "<Trackpoint>" + position + "<AltitudeMeters>%s</AltitudeMeters></Trackpoint>\n";
    return List.of(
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

  private static List<String> others() {
    return List.of(
        example("town.csv"),
        example("ridge.gpx"),
        "<s>,<v>,<grad>,<stop>\n0,0,1.5,2\n10,45,-2E-1,0\n500,0,3,25\n510,37,0,0\n900,0,0,2\n",
        "time_s,mps,grade\n0,0,0.01\n1,2.5,0.02\n2,5,-0.01\n3,0,0\n4,0,0\n9,7,0\n",
        "Lat;Lon;Ele (ft)\n45,001;7;300\n45,002;7,001;305\n45,003;7;9999\n45,004;7;290,5\n",
        """
        SECONDS;PID;VALUE;UNITS
        0;Speed;36;km/h
        1;Altitude;5;m
        2;Speed;40;km/h
        3;Altitude;6;m
        """,
        """
        time,lat,N/S,lon,distance_m,ele,mph
        9 Jun 21 8:00:00,1,S,2E,0,5,22
        9 Jun 21 8:00:10,1.001,S,2E,110,6,25
        9 Jun 21 8:00:20,1.002,S,2E,221,-,24
        """,
        """
        miles,grade_%,speed_limit_mph,curvature_per_m
        0.5,1,30,0
        0.2,-2,40,0.01
        0.9,3,30,0
        """,
        "s_m\tz_m\n0\t5\n1\t9\n2\t0\n30\t6\n31\t7\n60\t-4\n200\t8\n400\t9\n600\t7\n",
        "<?xml version='1.0'?><!DOCTYPE gpx SYSTEM 'a'><gpx><rte><rtept lat='1' lon='2'>"
            + "<ele>3</ele></rtept><rtept lat='1.01' lon='2'><ele>9</ele></rtept>"
            + "</rte></gpx>");
  }

  private static String example(String name) {
    try {
      return Files.readString(Prerequisites.projectRoot().resolve("examples/routes/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
