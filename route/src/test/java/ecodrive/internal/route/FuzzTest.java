package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ecodrive.fuzzRounds", 250);

  static Stream<String> samples() throws IOException {
    Path examples = Prerequisites.projectRoot().resolve("examples/routes");
    return Stream.concat(
        TrackFormatsTest.samples(),
        Stream.of(
            Files.readString(examples.resolve("town.csv")),
            Files.readString(examples.resolve("ridge.gpx")),
            "<s>,<v>,<grad>,<stop>\n0,0,1.5,2\n10,45,-2E-1,0\n500,0,3,25\n510,37,0,0\n900,0,0,2\n",
            "time_s,mps,grade\n0,0,0.01\n1,2.5,0.02\n2,5,-0.01\n3,0,0\n4,0,0\n9,7,0\n",
            "Lat;Lon;Ele (ft)\n45,001;7;300\n45,002;7,001;305\n45,003;7;9999\n45,004;7;290,5\n",
            "SECONDS;PID;VALUE;UNITS\n0;Speed;36;km/h\n1;Altitude;5;m\n"
                + "2;Speed;40;km/h\n3;Altitude;6;m\n",
            "time,lat,N/S,lon,distance_m,ele,mph\n9 Jun 21 8:00:00,1,S,2E,0,5,22\n"
                + "9 Jun 21 8:00:10,1.001,S,2E,110,6,25\n9 Jun 21 8:00:20,1.002,S,2E,221,-,24\n",
            "miles,grade_%,speed_limit_mph,curvature_per_m\n"
                + "0.5,1,30,0\n0.2,-2,40,0.01\n0.9,3,30,0\n",
            "s_m\tz_m\n0\t5\n1\t9\n2\t0\n30\t6\n31\t7\n60\t-4\n200\t8\n400\t9\n600\t7\n",
            "<?xml version='1.0'?><!DOCTYPE gpx SYSTEM 'a'><gpx><rte><rtept lat='1' lon='2'>"
                + "<ele>3</ele></rtept><rtept lat='1.01' lon='2'><ele>9</ele></rtept>"
                + "</rte></gpx>"));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aDamagedFileGivesARoadOrOneLineThatNamesIt(String sample) {
    Random random = new Random(6);
    int roads = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = Mutations.ofText(sample, random);
      String shown = new String(bytes, StandardCharsets.ISO_8859_1);
      Route route;
      try {
        route = Roads.read(bytes).route();
      } catch (RuntimeException e) {
        assertThat(e).as(shown).isInstanceOf(IllegalArgumentException.class);
        assertThat(e.getMessage()).as(shown).startsWith("road: ").hasLineCount(1);
        continue;
      }
      assertThat(Roads.steepest(route)).as(shown).isLessThan(0.3501);
      roads++;
    }
    assertThat(roads).as("files that still read").isStrictlyBetween(0, ROUNDS);
  }
}
