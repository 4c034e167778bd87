package ecodrive.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.LogCategory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlantModelTest {
  private static final double MASS = 1325;
  private static final double WEIGHT = MASS * 9.81;
  private static final double ROLLING = 0.01;
  private static final double DRAG = 0.5 * 1.2 * 2.12 * 0.31;
  private static final double LAG = 0.5;

  @TempDir Path folder;

  static DoubleStream steps() {
    return DoubleStream.of(0.001, 0.04, 0.5, 2);
  }

  /** A straight road with this sine of its angle, which goes on beyond its end. */
  private Path road(double sine) throws IOException {
    String rows = "distance_m,elevation_m\n0,0\n1000," + 1000 * sine + "\n";
    return Files.writeString(folder.resolve("road.csv"), rows);
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aForceStepFollowsTheClosedForm(double step) throws IOException {
    Plant plant = new Plant().on(road(0));
    plant.set("vehicle.dragCoefficient", 0).set("vehicle.rollingCoefficient", 0);
    plant.set("fuel.c2", 0).start().set("tractionForce", 2000).drive(4, step);

    double risen = 1 - Math.exp(-4 / LAG);
    double speed = 2000 / MASS * (4 - LAG * risen);
    double position = 2000 / MASS * (4 * 4 / 2.0 - LAG * 4 + LAG * LAG * risen);
    double fuel = 0.0146 * position + 2000 * (4.19e-4 * 4 + 5.52e-5 * position);
    assertThat(plant.get("wheelForce")).isCloseTo(2000 * risen, within(1e-8));
    assertThat(plant.get("acceleration")).isCloseTo(2000 * risen / MASS, within(1e-10));
    assertThat(plant.get("speed")).isCloseTo(speed, within(1e-5));
    assertThat(plant.get("position")).isCloseTo(position, within(1e-5));
    assertThat(plant.get("fuelUsed")).isCloseTo(fuel, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void dragLimitsTheSpeedWhereItBalancesTheForce(double step) throws IOException {
    Plant plant = new Plant().on(road(0)).start().set("tractionForce", 800).drive(800, step);

    double speed = Math.sqrt((800 - ROLLING * WEIGHT) / DRAG);
    double rate = 0.0146 * speed + 800 * (4.19e-4 + 5.52e-5 * speed + 1.79e-7 * speed * speed);
    assertThat(plant.get("speed")).isCloseTo(speed, within(1e-5));
    assertThat(plant.get("fuelRate")).isCloseTo(rate, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void coastingDownhillAgainstDragFollowsTheClosedForm(double step) throws IOException {
    Plant plant = new Plant().on(road(-0.08)).start().drive(60, step);

    double pull = WEIGHT * (0.08 - ROLLING * Math.sqrt(1 - 0.08 * 0.08));
    double phase = Math.sqrt(pull * DRAG) / MASS * 60;
    assertThat(plant.get("speed"))
        .isCloseTo(Math.sqrt(pull / DRAG) * Math.tanh(phase), within(1e-7));
    assertThat(plant.get("position"))
        .isCloseTo(MASS / DRAG * Math.log(Math.cosh(phase)), within(1e-6));
    assertThat(plant.get("grade")).isCloseTo(Math.asin(-0.08), within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void theWorkOfTheForceBecomesSpeedHeightAndRollingLoss(double step) throws IOException {
    Plant plant = new Plant().on(road(0.06)).set("vehicle.dragCoefficient", 0).start();
    plant.set("tractionForce", 1500).drive(20, step);
    double speed = plant.get("speed");
    double position = plant.get("position");
    plant.drive(20, step);

    double distance = plant.get("position") - position;
    double kinetic = MASS / 2 * (Math.pow(plant.get("speed"), 2) - speed * speed);
    double load = WEIGHT * (0.06 + ROLLING * Math.sqrt(1 - 0.06 * 0.06));
    assertThat(kinetic + load * distance).isCloseTo(1500 * distance, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aFrictionlessCarClimbsBackToTheHeightItStartedFrom(double step) throws IOException {
    String valley = "distance_m,elevation_m\n0,0\n200,-10\n300,-10\n700,10\n";
    Plant plant = new Plant().on(Files.writeString(folder.resolve("valley.csv"), valley));
    plant.set("vehicle.dragCoefficient", 0).set("vehicle.rollingCoefficient", 0).start();

    plant.drive(100, step);

    assertThat(plant.get("position")).isCloseTo(500, within(1e-6));
    assertThat(plant.get("speed")).isZero();
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aTripOverHillsDoesNotDependOnTheCommunicationStep(double step) {
    Plant coarse = new Plant().start();
    Plant fine = new Plant().start();
    for (double force : new double[] {2500, 900, 0, 1500, -1500, 2000}) {
      coarse.set("tractionForce", force).set("brakeForce", force).drive(20, step);
      fine.set("tractionForce", force).set("brakeForce", force).drive(20, 0.01);
    }
    assertThat(coarse.get("position")).isGreaterThan(1000);
    assertThat(coarse.get("position")).isCloseTo(fine.get("position"), within(1e-3));
    assertThat(coarse.get("fuelUsed")).isCloseTo(fine.get("fuelUsed"), within(1e-4));
  }

  @Test
  void aPositiveBrakeForceIsIgnoredWithOneWarning() {
    Plant plain = new Plant().start().set("tractionForce", 2000).drive(3, 1);
    Plant braked =
        new Plant().start().set("tractionForce", 2000).set("brakeForce", 500).drive(3, 1);

    assertThat(braked.get("position")).isEqualTo(plain.get("position"));
    assertThat(plain.log).isEmpty();
    assertThat(braked.log).singleElement().asString().contains("brakeForce is 500.0 N", "negative");
  }

  @Test
  void itStandsOnAHillWithOrWithoutBrakes() throws IOException {
    Plant plant = new Plant().on(road(0.12)).start();
    plant.drive(10, 0.5).set("brakeForce", -4000).drive(10, 0.5);
    assertThat(plant.get("position")).isZero();
    assertThat(plant.get("speed")).isZero();
    assertThat(plant.get("acceleration")).isZero();
  }

  @Test
  void itNeverRollsBackWhateverTheVehicleAndTheCommands() throws IOException {
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      double sine = random.nextDouble(-0.12, 0.12);
      Plant plant = new Plant().on(road(sine));
      double mass = 10 * Math.pow(4000, random.nextDouble());
      plant.set("vehicle.mass", mass);
      plant.set("vehicle.forceTimeConstant", 0.001 * Math.pow(1e4, random.nextDouble())).start();
      double balance = mass * 9.81 * (sine + ROLLING * Math.sqrt(1 - sine * sine));
      for (int i = 0; i < 100; i++) {
        double force = random.nextInt(3) == 0 ? balance : random.nextDouble(-4000, 3000);
        double before = plant.get("position");
        double step = 0.001 * Math.pow(2000, random.nextDouble());
        plant.set("tractionForce", force).set("brakeForce", force).drive(step, step);
        assertThat(plant.get("position")).isGreaterThanOrEqualTo(before);
        assertThat(plant.get("speed")).isNotNegative();
      }
    }
  }

  @Test
  void aLightVehicleWithHugeDragStillReachesItsTerminalSpeed() throws IOException {
    Plant plant = new Plant().on(road(0)).set("vehicle.mass", 10).set("vehicle.frontalArea", 50);
    plant.set("vehicle.dragCoefficient", 5).start().set("tractionForce", 3000).drive(20, 2);
    double speed = Math.sqrt((3000 - ROLLING * 98.1) / (0.5 * 1.2 * 50 * 5));
    assertThat(plant.get("speed")).isCloseTo(speed, within(1e-6));
  }

  @Test
  void commandsBeyondTheLimitsActLikeTheLimits() {
    Plant wild = new Plant().start();
    Plant tame = new Plant().start();
    wild.set("tractionForce", Double.POSITIVE_INFINITY).set("brakeForce", 500).drive(10, 1);
    tame.set("tractionForce", 3000).drive(10, 1);
    wild.set("tractionForce", -500).set("brakeForce", -1e9).drive(2, 1);
    tame.set("tractionForce", 0).set("brakeForce", -4000).drive(2, 1);
    for (String output : List.of("position", "speed", "wheelForce", "fuelUsed")) {
      assertThat(wild.get(output)).isNotZero().isEqualTo(tame.get(output));
    }
  }

  @Test
  void aRelativeRouteStartsAtTheHostsDirectory() throws IOException {
    Plant plant = new Plant().on(road(0.05).getFileName());
    plant.instance.setWorkingDirectory(folder.toString());
    assertThat(plant.start().get("grade")).isCloseTo(Math.asin(0.05), within(1e-12));
  }

  @Test
  void whatWasChangedInTheRouteIsLogged() throws IOException {
    String rows = "distance_m,elevation_m\n0,0\n500,9999\n1000,10\n";
    Plant plant = new Plant().on(Files.writeString(folder.resolve("road.csv"), rows));
    plant.instance.setDebugLogging(true, List.of("logEvents"));
    assertThat(plant.start().log)
        .anySatisfy(line -> assertThat(line).startsWith("route.file: ").contains("height"));
  }

  @Test
  void aMissingRouteIsBadInputThatNamesTheFile() {
    assertThatThrownBy(new Plant().on(folder.resolve("absent.csv"))::start)
        .hasMessageContaining("absent.csv")
        .isInstanceOfSatisfying(
            FmiException.class, e -> assertThat(e.category()).isEqualTo(LogCategory.BAD_INPUT));
  }

  @Test
  void aStateIsRefusedOnceItsRouteFileHasChanged() throws IOException {
    byte[] state = new Plant().on(road(0.05)).start().instance.getState();
    road(0.06);
    assertThatThrownBy(() -> new Plant().instance.setState(state))
        .hasMessageContaining("road.csv' has changed");
  }

  @Test
  void itStartsAlongTheRoadAtSpeedWithTheForceThatHoldsIt() {
    Plant plant = new Plant().set("trip.startPosition", 3000).set("trip.startSpeed", 20).start();

    assertThat(plant.get("position")).isEqualTo(3000);
    assertThat(plant.get("speed")).isEqualTo(20);
    assertThat(plant.get("acceleration")).isCloseTo(0, within(1e-9));
    assertThat(plant.drive(0.1, 0.1).get("position")).isCloseTo(3002, within(0.01));
  }

  @Test
  void aStartBeyondTheRoadIsRefused() {
    assertThatThrownBy(() -> new Plant().set("trip.startPosition", 5000).start())
        .hasMessageContaining("the road ends at 5000 m");
  }
}
