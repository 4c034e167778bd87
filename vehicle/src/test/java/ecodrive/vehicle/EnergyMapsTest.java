package ecodrive.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnergyMapsTest {
  private static final String MAP =
      "speed_mps,wheel_force_n,fuel_rate_gps\n0,0,0.2\n0,2000,0.4\n20,0,0.3\n20,1000,2\n";

  @TempDir Path folder;

  private EnergyMap read(String text) throws IOException {
    return EnergyMaps.read(Files.writeString(folder.resolve("map.csv"), text));
  }

  @Test
  void aMapIsBilinearAndHeldBeyondItsEdges() throws IOException {
    EnergyMap map = read(MAP);
    assertThat(map.rate(5, 500)).isCloseTo(0.75 * 0.25 + 0.25 * 1.15, within(1e-12));
    assertThat(map.rate(30, -900)).isEqualTo(0.3);
    assertThat(map.maxForce(10)).isEqualTo(1500);
  }

  @Test
  void otherUnitsAndAnyOrderGiveTheSameMapWhichIsWrittenExactly() throws IOException {
    EnergyMap map =
        read(
            "Battery power [kW];Force [kN];Speed (km/h)\n"
                + "25;1;72\n-7,5;-0,5;72\n0,5;2;0\n0,3;0;-0\n");
    assertThat(map.source()).isEqualTo(EnergyMap.Source.BATTERY);
    assertThat(map.rate(20, -500)).isCloseTo(-7500, within(1e-6));
    assertThat(map.rate(0, 1000)).isEqualTo(400);

    EnergyMaps.write(folder.resolve("copy.csv"), map);
    assertThat(EnergyMaps.read(folder.resolve("copy.csv"))).isEqualTo(map);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20,1000,2     | 20,1000,-2 | line 5: -2 in column "fuel_rate_gps" cannot be negative
          20,1000,2     | 20,0,2     | line 5: line 4 gives this speed and force another fuel rate
          20,1000,2     | 20,1000,   | needs a number here
          20,1000,2     | 900,1000,2 | is too large for a speed
          20,1000,2     | 30,1000,2  | two forces or more at 20.0 m/s
          fuel_rate_gps | power      | no values of fuel rate or battery power
          fuel_rate_gps | fuel_rate  | Put the unit in the header
          """)
  void aBadMapIsRefusedWithItsCause(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(MAP.replace(good, bad)))
        .hasMessageContaining("map.csv: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedMapIsReadOrRefusedInOneLine() throws IOException {
    Random random = new Random(5);
    Path file = folder.resolve("map.csv");
    for (int round = 0; round < 300; round++) {
      Files.write(file, Mutations.ofText(MAP, random));
      try {
        assertThat(EnergyMaps.read(file).rate(10, 500)).isFinite();
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1);
      }
    }
  }
}
