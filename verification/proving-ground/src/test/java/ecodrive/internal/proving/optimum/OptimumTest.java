package ecodrive.internal.proving.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.PowertrainCase;
import ecodrive.internal.proving.Scenario;
import ecodrive.internal.proving.Yardstick;
import ecodrive.internal.proving.optimum.Optimum.Tuning;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.EnergyMap;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptimumTest {
  static Stream<Yardstick> syntheticRoads() {
    return Stream.of(Yardstick.ROADS, Yardstick.VEHICLES, Yardstick.LIMITS)
        .flatMap(rows -> rows.stream().filter(Yardstick::isSynthetic));
  }

  @ParameterizedTest
  @MethodSource("syntheticRoads")
  void eachRecordedReferenceIsJustAboveTheOptimum(Yardstick yardstick) {
    Path roads = Prerequisites.projectRoot().resolve("examples/routes");
    Task task = Task.of(yardstick.scenario(roads::resolve));

    double optimum = Optimum.energy(task, new Tuning(2, 0, 100, 31));

    assertThat(yardstick.optimum() / optimum).isBetween(1.0, 1.025);
  }

  @Test
  void theControllerBeatsNeitherTheSmoothOptimumNorTheBound(@TempDir Path memory) {
    Scenario hills = Scenario.builtIn();

    double planned = hills.drive(Mode.PLANNED, memory, 2).get(1).fuel();
    double smooth = Optimum.energy(Task.of(hills), Tuning.AS_THE_CONTROLLER);
    double bound = Optimum.energy(Task.of(hills), Tuning.BOUND);

    assertThat(planned / smooth).isBetween(1.0, 1.01);
    assertThat(smooth / bound).isBetween(1.0, 1.02);
  }

  /** The figures are those of another program, in g or Wh. The band's set speed is in m/s. */
  @ParameterizedTest
  @CsvSource({
    "petrol,  hills, 350, 15.0, 193.8, 209.6, 247.7, 250.2",
    "id3,     tsdc,  270, 13.3, 482.7, 482.8, 486.9, 487.0",
    "truck,   tsdc,  270, 13.3, 1154.6, 1193.9, 1288.7, 1314.3"
  })
  void onMapsBothYardsticksAgreeWithAnIndependentProgram(
      String vehicle,
      String road,
      double deadline,
      double setSpeed,
      double free,
      double inBand,
      double coasting,
      double coastingInBand) {
    Scenario scenario =
        new PowertrainCase(vehicle, road, deadline - 1)
            .scenario(
                Prerequisites.referenceFile("powertrains"), Prerequisites.referenceFile("routes"));
    EnergyMap.Source source = scenario.vehicle().energyMap().orElseThrow().source();
    double unit = source == EnergyMap.Source.BATTERY ? 3600 : 1;
    Task task = Task.of(scenario);
    Tuning band = Tuning.SMOOTH.above(setSpeed - PowertrainCase.UNDERSPEED);

    assertThat(Optimum.energy(task, Tuning.SMOOTH) / unit).isCloseTo(free, withinPercentage(1.5));
    assertThat(Optimum.energy(task.below(setSpeed + PowertrainCase.OVERSPEED), band) / unit)
        .isCloseTo(inBand, withinPercentage(1));
    assertThat(PlainCoasting.energy(task, Double.POSITIVE_INFINITY) / unit)
        .isCloseTo(coasting, withinPercentage(0.5));
    assertThat(PlainCoasting.energy(task, PowertrainCase.OVERSPEED) / unit)
        .isCloseTo(coastingInBand, withinPercentage(0.5));
  }

  @Test
  void aDurationOutOfReachIsRefused() {
    Task hurried = Task.of(Scenario.builtIn().withDeadline(150));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimum.energy(hurried, new Tuning(2, 0, 30, 11)));
    assertThatIllegalArgumentException().isThrownBy(() -> PlainCoasting.energy(hurried, 1));
  }
}
