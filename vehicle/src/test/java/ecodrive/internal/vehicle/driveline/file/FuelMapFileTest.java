package ecodrive.internal.vehicle.driveline.file;

import static ecodrive.internal.vehicle.driveline.Engine.RPM;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.DESCRIPTION;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.fuelTable;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.rate;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ecodrive.internal.vehicle.driveline.FuelMap;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FuelMapFileTest {
  @TempDir private Path folder;

  private FuelMap read(String name, String text) {
    return DrivelineFolder.in(folder)
        .with("vehicle.toml", DESCRIPTION + "fuel_map = \"" + name + "\"")
        .with(name, text)
        .read()
        .driveline()
        .engine()
        .fuelMap();
  }

  static Stream<Arguments> savedForms() {
    DrivelineFolder.Row perHour = (n, m) -> new Object[] {n, m, 3600 * rate(n, m)};
    return Stream.of(
        arguments("fuel.csv", fuelTable()),
        arguments(
            "new.vmap",
            table("engine speed [1/min],torque [Nm],fuel consumption [g/h]", "%s,%s,%s", perHour)),
        arguments(
            "bare.vmap", table("engine speed, torque, fuel consumption", "%s,%s,%s", perHour)),
        arguments("in.vmap", table("n in rpm,M in Nm,FC in g/h,", "%s,%s,%s,", perHour)),
        arguments(
            "old.vmap", table("c A test bed\nc n,M,FC\nc [U/min],[Nm],[g/h]", "%s,%s,%s", perHour)),
        arguments(
            "imperial.txt",
            table(
                "Fuel flow (kg/h)\tTorque (lb-ft)\tSpeed (rad/s)",
                "%s\t%s\t%s",
                (n, m) -> new Object[] {3.6 * rate(n, m), m / 1.35581795, n * RPM})),
        arguments(
            "specific.csv",
            table(
                "RPM;Torque [Nm];BSFC [g/kWh]",
                "%s;%s;%s",
                (n, m) -> new Object[] {n, m, 3.6e6 * rate(n, m) / (n * RPM * m)})),
        arguments(
            "speeds-across.csv",
            """
            Fuel rate (g/s)
            ,2000,3000,4000
            40,0.72,1.08,1.44
            80,1.2,1.8,2.4
            120,1.68,2.52,
            170,0,0,0
            """),
        arguments(
            "speeds-down.csv",
            """
            rpm \\ Nm: g/kWh;40;80;120
            2000;309,4;257,83;240,64
            4000;309,4;257,83;240,64
            """));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedForms")
  void everyFormGivesTheEngineFromIdlingToFullLoad(String name, String text) {
    assertIsTheEngine(read(name, text), 0.01);
  }

  @Test
  void noisyPointsOfATestBedGiveTheEngineToo() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("rpm,torque_nm,fuel_gps\n");
    for (int i = 0; i < 300; i++) {
      double rpm = random.nextDouble(800, 6000);
      double torque = random.nextDouble(0, 160);
      double noise = 1 + 0.01 * random.nextGaussian();
      text.append(rpm + "," + torque + "," + noise * rate(rpm, torque) + "\n");
    }
    assertIsTheEngine(read("bed.csv", text.toString()), 2);
  }

  private static void assertIsTheEngine(FuelMap map, double percent) {
    for (double rpm : new double[] {800, 2500, 6000}) {
      for (double torque : new double[] {-5, 60, 160}) {
        assertThat(map.rate(rpm * RPM, torque))
            .as("at %s rpm and %s Nm", rpm, torque)
            .isCloseTo(rate(rpm, torque), withinPercentage(percent));
      }
    }
  }

  static Stream<Arguments> badMaps() {
    return Stream.of(
        arguments(fuelTable() + "5000,40,-1\n", "line 11: the fuel rate of -1 g/s"),
        arguments(fuelTable() + "5000,40,\n", "line 11: column \"fuel_gps\" needs a number"),
        arguments(fuelTable() + "5000,abc,1\n", "line 11: \"abc\" in column \"torque_nm\""),
        arguments(fuelTable() + "-5000,40,1\n", "line 11: -5000 in column \"rpm\" cannot be"),
        arguments(fuelTable() + "4000,40,2\n", "line 11: an earlier line gives this speed"),
        arguments(fuelTable().replace("gps", "g/h"), "line 2: the fuel rate of 0.0002 g/s"),
        arguments(fuelTable().replace("gps", "kg/s"), "best efficiency would be 0.04 %"),
        arguments(fuelTable().replace("fuel_gps", "fuel"), "is it in g/s or g/h or kg/h?"),
        arguments(fuelTable().replace("fuel_gps", "co2"), "line 1: no values of fuel rate"),
        arguments("rpm,torque_nm,fuel_gps\n2000,40,0.7\n2000,80,1.2\n", "two engine speeds"),
        arguments(",2000,3000\n40,0.7,1.1\n80,1.2,1.8\n", "does not say what its cells are in"),
        arguments("g/s,2000,3000\n40,0.7,x\n80,1.2,1.8\n", "line 2: \"x\""),
        arguments("g/s,2000,3000\n40,0.7,1.1\n80,1.2,1.8,2\n", "line 3: a row is a number and"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badMaps")
  void aBadMapIsRefusedWithItsFileAndLine(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("map.csv", text))
        .withMessageStartingWith(folder.resolve("map.csv") + ": ")
        .withMessageContaining(message);
  }
}
