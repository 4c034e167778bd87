package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.route.format.RouteReading;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
  private static final double LENGTH = 6000;
  private static final double CLIMB = 3 * 50;

  /** Three hills of 50 m, with grades to 8 %. */
  private static double hills(double distance) {
    return 325 - 25 * Math.cos(2 * Math.PI * distance / 2000);
  }

  @Property(tries = 60, seed = "2")
  void aCleanRoadIsUntouchedHoweverSteepAndAbrupt(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 100) int rowsPerGrade) {
    Random random = new Random(seed);
    double[] heights = new double[401];
    double grade = 0;
    for (int i = 1; i < heights.length; i++) {
      grade = i % rowsPerGrade == 1 ? 0.5 * random.nextDouble() - 0.25 : grade;
      heights[i] = heights[i - 1] + 10 * grade;
    }
    String text = Roads.table(4000, 10, distance -> heights[(int) distance / 10]);
    RouteReading reading = Roads.read(text);
    assertThat(reading.notes()).isEmpty();
    assertThat(reading.route().points().stream().map(Point::elevation))
        .isEqualTo(text.lines().skip(1).map(line -> Double.valueOf(line.split(",")[1])).toList());
  }

  @Property(tries = 40, seed = "3")
  void jitterStepsAndSpikesGoWhileTheHillsStay(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.3, max = 3) double noise,
      @ForAll @IntRange(min = 1, max = 25) int spacing,
      @ForAll boolean wholeMetres) {
    Random random = new Random(seed);
    Route route =
        read(
                spacing,
                distance -> {
                  double fault = random.nextDouble();
                  double height = hills(distance) + noise * random.nextGaussian();
                  height = fault < 0.01 ? 9999 : fault < 0.02 ? height + 80 : height;
                  return wholeMetres ? Math.rint(height) : height;
                })
            .route();
    assertThat(Roads.climb(route)).isCloseTo(CLIMB, withinPercentage(8));
    assertThat(Roads.steepest(route)).isBetween(0.065, 0.11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 10, 25})
  void wholeMetreStepsBecomeTheGradeThatTheyStandFor(double spacing) {
    RouteReading reading = read(spacing, distance -> Math.rint(hills(distance)));
    assertThat(largestError(reading.route())).isLessThan(0.6);
    assertThat(Roads.steepest(reading.route())).isCloseTo(0.0785, within(0.008));
    assertThat(reading.notes()).singleElement().asString().startsWith("smoothed away bumps");
  }

  @ParameterizedTest
  @ValueSource(doubles = {9999, -9999, -32768, 0, 1e25, Double.NaN})
  void aStretchOfUnknownHeightsIsBridgedAndTheRestIsUntouched(double marker) {
    RouteReading reading =
        read(5, distance -> distance >= 400 && distance < 600 ? marker : hills(distance));
    assertThat(largestError(reading.route())).isLessThan(0.2);
    assertThat(reading.route().elevationAt(1000)).isEqualTo(350);
    assertThat(reading.notes()).singleElement().asString().contains(" 40 ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 3000, 5990, 6000})
  void aSpikeIsRemovedWhereverItIs(double place) {
    Route route = read(10, distance -> hills(distance) + (distance == place ? 100 : 0)).route();
    assertThat(largestError(route)).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 60, 90})
  void theTerracesOfACoarseTerrainModelBecomeHills(double cell) {
    Route route = read(3, distance -> hills(cell * Math.rint(distance / cell))).route();
    assertThat(Roads.climb(route)).isCloseTo(CLIMB, withinPercentage(2));
    assertThat(Roads.steepest(route)).isCloseTo(0.0785, within(0.008));
  }

  @Test
  void aLastingJumpBecomesAGentleRamp() {
    Route route = read(10, distance -> distance < 3000 ? 100 : 130).route();
    assertThat(Roads.steepest(route)).isLessThan(0.051);
    assertThat(Roads.climb(route)).isCloseTo(30, within(0.01));
  }

  @Test
  void aRealQuarterGradeSurvivesTheSmoothingOfItsNoise() {
    Random random = new Random(4);
    DoubleUnaryOperator ramp = distance -> 0.24 * Math.max(0, Math.min(800, distance - 2000));
    Route route = read(10, s -> 100 + ramp.applyAsDouble(s) + 0.5 * random.nextGaussian()).route();
    assertThat(route.sineAt(2400)).isCloseTo(0.24, within(0.01));
  }

  @Test
  void aMountainOverATunnelIsEasedAndReported() {
    RouteReading reading = read(5, s -> 100 + 0.5 * Math.max(0, 200 - Math.abs(s - 3000)));
    assertThat(Roads.steepest(reading.route())).isLessThan(0.271);
    assertThat(reading.notes()).last().asString().startsWith("eased ");
  }

  @Test
  void smoothingLeavesStopsAndLimitsWhereTheyWere() {
    StringBuilder text = new StringBuilder("distance_m,elevation_m,speed_limit_mps,stop_s\n");
    for (int s = 0; s <= 3000; s += 3) {
      long height = Math.round(hills(s));
      text.append(s + "," + height + "," + (s < 1503 ? 10 : 20) + "," + (s == 777 ? 9 : 0) + "\n");
    }
    Route route = Roads.read(text.toString()).route();
    assertThat(route.stops()).extracting(Point::distance).containsExactly(777d);
    assertThat(route.speedLimitAt(1502.9)).isEqualTo(10);
    assertThat(route.speedLimitAt(1503)).isEqualTo(20);
    assertThat(route.length()).isEqualTo(3000);
  }

  @Test
  void aPassThatReallyIs9999FeetHighKeepsThatHeight() {
    String rows = "distance_ft,elevation_ft ~ 0,9990 ~ 300,9999 ~ 600,9990";
    assertThat(Roads.readRows(rows).notes()).isEmpty();
  }

  private static RouteReading read(double spacing, DoubleUnaryOperator height) {
    return Roads.read(Roads.table(LENGTH, spacing, height));
  }

  private static double largestError(Route route) {
    return IntStream.rangeClosed(0, (int) LENGTH)
        .mapToDouble(distance -> Math.abs(route.elevationAt(distance) - hills(distance)))
        .max()
        .orElseThrow();
  }
}
