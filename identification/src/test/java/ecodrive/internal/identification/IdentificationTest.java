package ecodrive.internal.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.proving.Drive;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentificationTest {
  /** A car that needs all six coefficients, one of them negative. */
  private static final Vehicle CAR =
      Vehicle.CAR
          .with(VehicleParameter.FUEL_B0, 0.025)
          .with(VehicleParameter.FUEL_B1, -7e-4)
          .with(VehicleParameter.FUEL_B2, 3e-5);

  private static final Drive DRIVE = new Drive(CAR);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,position_m,speed_mps,wheel_force_n,traction_force_n,fuel_g|0.01",
        "time_s,speed_mps,traction_force_n,fuel_g|1",
        "time_s,position_m,speed_mps,Traction (N),fuel_g|0.01",
        "time_s,position_m,speed_mps,wheel_force_n,fuel_g|0.01",
        "time_s,speed_mps,traction_force_n,fuel_rate_gps|0.001",
        "time_s,speed_mps,traction_force_n,Fuel rate (kg/h)|0.001",
        "speed_mps,traction_force_n,fuel_rate_gps|0.001"
      })
  void allSixCoefficientsAreRecoveredFromThePlantsTrace(String header, double percent) {
    FuelFit fit = identify(DRIVE.log(header), Vehicle.CAR).fit();
    for (Coefficient coefficient : Coefficient.values()) {
      assertThat(fit.value(coefficient))
          .as(coefficient.name())
          .isCloseTo(coefficient.parameter().of(CAR), withinPercentage(percent));
    }
    assertThat(fit.undetermined()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,speed_mps,grade_rad,fuel_g",
        "time_s,speed_mps,grade_rad,fuel_rate_gps",
        "time_s,speed_mps,elevation_m,fuel_g"
      })
  void withoutAForceTheRateIsRecoveredFromTheMotionAndTheRoad(String header) {
    FuelModel model = identify(DRIVE.log(header), Vehicle.CAR).fit().model();
    for (double speed : new double[] {8, 15, 22}) {
      for (double traction : new double[] {300, 1500}) {
        assertThat(model.rate(speed, traction))
            .isCloseTo(CAR.fuel().rate(speed, traction), withinPercentage(3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1 s late", "6, 3 s late", "-2, 1 s early"})
  void aRateThatIsLoggedRowsLateGivesTheSameModel(int late, String finding) {
    List<String> driven = DRIVE.log("time_s,speed_mps,traction_force_n").lines().toList();
    List<String> rates = DRIVE.log("fuel_rate_gps").lines().toList();
    StringBuilder log = new StringBuilder(driven.get(0) + "," + rates.get(0));
    for (int row = 10; row < driven.size() - 10; row++) {
      log.append("\n" + driven.get(row) + "," + rates.get(row - late));
    }

    Identification result = identify(log.toString(), Vehicle.CAR);

    assertThat(result.interpretation().description()).endsWith(finding);
    assertThat(result.fit().model().rate(15, 1000))
        .isCloseTo(CAR.fuel().rate(15, 1000), withinPercentage(1));
  }

  @Test
  void otherColumnsAboutFuelDoNotHideTheRate() {
    String log =
        DRIVE
            .log("speed_mps,traction_force_n,fuel_rate_gps")
            .replace("\n", ",petrol,6.5\n")
            .replaceFirst("petrol,6.5", "fuel,fuel consumption [L/100km]");
    assertThat(identify(log, Vehicle.CAR).fit().model()).isEqualTo(CAR.fuel());
  }

  @Test
  void idlingAndCutOffDoNotBendTheCoefficients() {
    String log =
        map(30, (speed, force) -> speed == 0 ? 0.2 : force < 0 ? 0 : CAR.fuel().rate(speed, force));
    Identification result = identify(log, Vehicle.CAR);
    assertThat(result.fit().model()).isEqualTo(CAR.fuel());
    assertThat(String.join("\n", new FitSummary(result).lines()))
        .contains("11 s of standing, with 2.2 g burnt", "60 s of fuel cut-off");
  }

  @Property(tries = 40, seed = "7")
  void whateverTheLogTheRateIsNeverNegativeAndNeverFallsWithTraction(
      @ForAll long seed, @ForAll @DoubleRange(min = 3, max = 35) double topSpeed) {
    Random random = new Random(seed);
    double[] x = random.doubles(4, -1, 1).toArray();
    DoubleBinaryOperator odd =
        (v, f) -> Math.abs(1 + x[0] * v / 9 + f / 900 * (x[1] + x[2] * v / 9) + x[3] * v * v / 99);
    FuelModel model = identify(map(topSpeed, odd), Vehicle.CAR).fit().model();
    for (double v = 0; v <= 40; v += 0.25) {
      assertThat(model.b0() + v * (model.b1() + v * model.b2())).isNotNegative();
      assertThat(model.c0() + v * (model.c1() + v * model.c2())).isNotNegative();
    }
  }

  @Test
  void aLogAtOneSpeedLeavesTheOtherTermsUndetermined() {
    StringBuilder log = new StringBuilder("speed_mps,traction_n,fuel_rate_gps\n");
    for (int force = 0; force < 2000; force += 50) {
      log.append("20," + force + "," + CAR.fuel().rate(20, force) + "\n");
    }
    FuelFit fit = identify(log.toString(), Vehicle.CAR).fit();
    assertThat(fit.undetermined())
        .containsExactly(Coefficient.B1, Coefficient.B2, Coefficient.C0, Coefficient.C2);
    assertThat(fit.model().rate(20, 777))
        .isCloseTo(CAR.fuel().rate(20, 777), withinPercentage(0.01));
  }

  @Test
  void theFirstHalfOfACamrysLogPredictsTheFuelOfTheSecond() throws IOException {
    List<String> lines =
        Files.readAllLines(
            Prerequisites.referenceFile("routes/as-published/anl_camry_61811013.txt"));
    Vehicle camry = Vehicle.CAR.with(VehicleParameter.MASS, 1700);
    int half = lines.size() / 2;
    List<String> second = lines.subList(half, lines.size());
    FuelModel model = identify(String.join("\n", lines.subList(0, half)), camry).fit().model();
    List<Observation> heldOut =
        identify(lines.get(0) + "\n" + String.join("\n", second), camry).observations();
    double cubicCentimetres =
        second.stream().mapToDouble(line -> Double.parseDouble(line.split(",")[1])).sum();
    assertThat(Identification.predictedFuel(model, heldOut))
        .isCloseTo(0.745 * cubicCentimetres, withinPercentage(5));
  }

  /** Steady operating points: 31 speeds by 11 forces, two of them braking. */
  private static String map(double topSpeed, DoubleBinaryOperator rate) {
    StringBuilder log = new StringBuilder("speed_mps,force_n,fuel_rate_gps\n");
    for (int step = 0; step <= 30; step++) {
      double speed = topSpeed * step / 30;
      for (int force = -500; force <= 2000; force += 250) {
        log.append(speed + "," + force + "," + rate.applyAsDouble(speed, force) + "\n");
      }
    }
    return log.toString();
  }

  private static Identification identify(String log, Vehicle vehicle) {
    return Identification.of(new FuelLog(new TextFile("log", log), 745), vehicle, 25);
  }
}
