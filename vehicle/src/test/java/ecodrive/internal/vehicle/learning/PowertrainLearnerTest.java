package ecodrive.internal.vehicle.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.vehicle.learning.Dynamometer.Meter;
import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMap.Point;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PowertrainLearnerTest {
  private static final Vehicle CAR = Vehicle.CAR;

  static List<Meter> meters() {
    return List.of(Meter.EXACT, new Meter(1, 0, 0.1, 0.02), new Meter(0, 1, 0.1, 0.02));
  }

  private static double edge(double speed) {
    return -120 - 1500 / (speed + 1);
  }

  private static double petrol(double speed, double force) {
    if (speed == 0) {
      return 0.2;
    }
    double power = speed * force;
    return force < edge(speed) ? 0 : 0.4 + 6e-5 * power + 2e-10 * power * power;
  }

  /** No cut-off, and the first 4 kW cost twice as much as the rest. */
  private static double poorAtLowLoad(double speed, double force) {
    double power = Math.max(0, speed * force);
    return 0.12 + 6e-5 * (power + Math.min(power, 4000));
  }

  private static double electric(double speed, double force) {
    double power = Math.max(-20_000, speed * force);
    return 500 + (power > 0 ? 1.15 : 0.8) * power;
  }

  private static LearnedPowertrain learn(Source source, Dynamometer dynamometer, int trips) {
    return PowertrainLearner.learn(source, CAR, dynamometer.logs(trips)).orElseThrow();
  }

  /** The mean absolute error on a drive that was not learned from, as a share of the mean rate. */
  private static double error(EnergyMap map, Vehicle vehicle, SteadyRate truth) {
    double error = 0;
    double size = 0;
    for (Reading reading : new Dynamometer(vehicle, truth).drive(99, 1500)) {
      error += Math.abs(map.rate(reading.speed(), reading.force()) - reading.rate());
      size += Math.abs(reading.rate());
    }
    return error / size;
  }

  @ParameterizedTest
  @MethodSource("meters")
  void findsIdlingTheCutOffAndTheMetersLag(Meter meter) {
    SteadyRate truth = PowertrainLearnerTest::petrol;
    LearnedPowertrain learned = learn(Source.FUEL, new Dynamometer(CAR, truth).with(meter), 6);

    assertThat(error(learned.map(), CAR, truth)).isLessThan(0.03);
    assertThat(learned.lag().total()).isCloseTo(meter.delay() + meter.timeConstant(), within(0.15));
    assertThat(learned.summary().standing()).hasValueCloseTo(0.2, within(0.04));
    assertThat(learned.summary().rolling()).isCloseTo(0.4, within(0.02));
    // In N, over eight seeds. Noise leaves the edge known to three cells of force.
    double spread = meter.noise() > 0 ? 45 : 25;
    assertThat(learned.summary().cutOff().subList(1, 4))
        .allSatisfy(
            found -> assertThat(found.force() - edge(found.speed())).isBetween(-spread, spread));
    assertThat(learned.agreement().explained()).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @MethodSource("meters")
  void findsAPoorEfficiencyAtLowLoadAndInventsNoCutOff(Meter meter) {
    SteadyRate truth = PowertrainLearnerTest::poorAtLowLoad;
    LearnedPowertrain learned = learn(Source.FUEL, new Dynamometer(CAR, truth).with(meter), 6);

    assertThat(error(learned.map(), CAR, truth)).isLessThan(0.03);
    assertThat(learned.summary().cutOff()).isEmpty();
    assertThat(learned.summary().curvature()).isLessThan(-0.2);
  }

  @ParameterizedTest
  @MethodSource("meters")
  void findsRegenerationAndItsLimit(Meter meter) {
    SteadyRate truth = PowertrainLearnerTest::electric;
    LearnedPowertrain learned = learn(Source.BATTERY, new Dynamometer(CAR, truth).with(meter), 6);

    assertThat(error(learned.map(), CAR, truth)).isLessThan(0.03);
    assertThat(learned.summary().willansSlope()).isCloseTo(1.15, within(0.03));
    assertThat(learned.summary().regeneration()).isCloseTo(0.8, within(0.05));
    assertThat(learned.summary().regenerationLimit().power())
        .isCloseTo(20_000, withinPercentage(10));
    assertThat(learned.describe()).anyMatch(line -> line.matches("regeneration: .* up to .*kW"));
  }

  @ParameterizedTest
  @MethodSource("meters")
  void findsThePapersFormulaWhichChargesTheCommand(Meter meter) {
    SteadyRate truth = (speed, force) -> CAR.fuel().rate(speed, Math.max(0, force));
    Dynamometer dynamometer = new Dynamometer(CAR, truth).chargingTheCommand().with(meter);
    LearnedPowertrain learned = learn(Source.FUEL, dynamometer, 6);

    assertThat(error(learned.map(), CAR, truth)).isLessThan(meter.noise() > 0 ? 0.03 : 0.005);
    assertThat(learned.lag().lead()).isPositive();
  }

  @Test
  void noRateAtRestIsReportedOfAVehicleThatNeverStood() {
    List<Reading> moving =
        new Dynamometer(CAR, PowertrainLearnerTest::petrol)
            .drive(1, 700).stream().filter(reading -> reading.speed() > 0.1).toList();

    LearnedPowertrain learned =
        PowertrainLearner.learn(Source.FUEL, CAR, List.of(new MeterLog(moving))).orElseThrow();

    assertThat(learned.describe().get(0)).startsWith("idling: not measured at rest, 0.");
  }

  @Test
  void aTruckIsLearnedLikeACar() {
    Vehicle truck =
        CAR.with(VehicleParameter.MASS, 20 * CAR.mass())
            .with(VehicleParameter.MAX_FORCE, 20 * CAR.maxForce());
    SteadyRate truth = (speed, force) -> 15 * petrol(speed, force / 20);
    List<MeterLog> logs = new Dynamometer(truck, truth).logs(4);

    EnergyMap map = PowertrainLearner.learn(Source.FUEL, truck, logs).orElseThrow().map();

    assertThat(error(map, truck, truth)).isLessThan(0.02);
  }

  @Test
  void beyondAGentleNoisyDriveTheMapStaysPhysical() {
    for (Source source : Source.values()) {
      SteadyRate truth =
          source == Source.FUEL ? PowertrainLearnerTest::petrol : PowertrainLearnerTest::electric;
      Dynamometer gentle = new Dynamometer(CAR, truth).within(12, 1).with(new Meter(0, 0, 0.1, 0));
      EnergyMap map = learn(source, gentle, 1).map();

      List<Point> points = map.points();
      for (int i = 1; i < points.size(); i++) {
        if (points.get(i).speed() == points.get(i - 1).speed()) {
          assertThat(points.get(i).rate()).isGreaterThanOrEqualTo(points.get(i - 1).rate());
        }
      }
      assertThat(map.rate(28, 1500)).isCloseTo(truth.at(28, 1500), withinPercentage(20));
      assertThat(map.rate(28, -4000)).isGreaterThan(-20_000);
    }
  }

  @Test
  void aMeterThatFollowsNothingIsNotExplained() {
    List<Reading> readings =
        new Dynamometer(CAR, PowertrainLearnerTest::petrol)
            .drive(1, 2000).stream()
                .map(r -> new Reading(r.time(), r.speed(), r.force(), r.time() % 90 < 45 ? 0 : 1))
                .toList();

    LearnedPowertrain learned =
        PowertrainLearner.learn(Source.FUEL, CAR, List.of(new MeterLog(readings))).orElseThrow();

    assertThat(learned.agreement().explained()).isLessThan(0.3);
  }

  @Test
  void nothingIsLearnedFromASilentMeterOrFromAFewSeconds() {
    List<MeterLog> silent = new Dynamometer(CAR, (speed, force) -> 0).logs(1);
    MeterLog brief = new MeterLog(new Dynamometer(CAR, PowertrainLearnerTest::petrol).drive(1, 25));

    assertThat(PowertrainLearner.learn(Source.FUEL, CAR, silent)).isEmpty();
    assertThat(PowertrainLearner.learn(Source.FUEL, CAR, List.of(brief))).isEmpty();
    assertThat(PowertrainLearner.learn(Source.FUEL, CAR, List.of())).isEmpty();
  }

  @Test
  void readingsThatAreMissingOrOutOfOrderAreLeftOut() {
    List<Reading> clean = new Dynamometer(CAR, PowertrainLearnerTest::petrol).drive(1, 350);
    List<Reading> faulty = new ArrayList<>(clean);
    faulty.add(300, new Reading(149.7, 10, 500, Double.NaN));
    faulty.add(200, new Reading(20, 10, 500, 9));
    faulty.add(100, new Reading(49.7, Double.POSITIVE_INFINITY, 500, 1));

    assertThat(PowertrainLearner.learn(Source.FUEL, CAR, List.of(new MeterLog(faulty))))
        .isPresent()
        .isEqualTo(PowertrainLearner.learn(Source.FUEL, CAR, List.of(new MeterLog(clean))));
  }

  @Test
  void theFirstHalfOfACamrysLogPredictsTheSecond() throws IOException {
    Vehicle camry = CAR.with(VehicleParameter.MASS, 1700);
    List<double[]> rows =
        Files.readAllLines(
                Prerequisites.referenceFile("routes/as-published/anl_camry_61811013.txt"))
            .stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double mph = 0.44704;
    double gramsPerCc = 0.745;
    List<Reading> readings = new ArrayList<>();
    for (int i = 1; i < rows.size() - 1; i++) {
      double speed = rows.get(i)[2] * mph;
      double acceleration = (rows.get(i + 1)[2] - rows.get(i - 1)[2]) * mph / 2;
      double load = speed > 0 ? camry.roadLoad(0) + camry.dragFactor() * speed * speed : 0;
      double force = camry.mass() * acceleration + load;
      readings.add(new Reading(rows.get(i)[0], speed, force, rows.get(i)[1] * gramsPerCc));
    }
    MeterLog first = new MeterLog(readings.subList(0, readings.size() / 2));
    MeterLog second = new MeterLog(readings.subList(readings.size() / 2, readings.size()));

    LearnedPowertrain learned =
        PowertrainLearner.learn(Source.FUEL, camry, List.of(first)).orElseThrow();

    assertThat(learned.agreementWith(List.of(second)).bias()).isCloseTo(0, within(0.03));
  }
}
