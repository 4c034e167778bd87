package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.route.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BendsTest {
  /** A radius that 2.5 m/s² allow at 130 km/h. */
  private static final double HARMLESS = 1 / 520.0;

  @ParameterizedTest
  @CsvSource({
    "15, 8, 0, 5",
    "15, 1, 0, 5",
    "15, 8, 1, 30",
    "15, 8, 3, 40",
    "60, 14, 2, 35",
    "200, 20, 0, 5",
    "200, 20, 3, 35",
    "500, 100, 0, 5",
    "1000, 250, 0, 5"
  })
  void aHalfCircleHasItsRadiusAndTheStraightsBesideItNone(
      double radius, double spacing, double noise, double percent) {
    double end = 1000 + Math.PI * radius;
    List<double[]> fixes = drive(end + 1000, spacing, s -> s > 1000 && s < end ? 1 / radius : 0);
    Route route = read(noisy(fixes, noise, 0, 1));
    assertThat(1 / sharpest(route, 0, route.length())).isCloseTo(radius, withinPercentage(percent));
    double apex = route.length() / 2;
    assertThat(sharpest(route, apex - radius, apex + radius)).isGreaterThan(0.7 / radius);
    assertThat(sharpest(route, 0, 800)).isLessThan(HARMLESS);
    assertThat(sharpest(route, route.length() - 700, route.length())).isLessThan(HARMLESS);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5, 0",
    "1.5, 3, 0",
    "5, 3, 0",
    "10, 5, 0",
    "14, 1, 0",
    "14, 3, 0",
    "30, 8, 0",
    "100, 3, 0",
    "14, 3, 0.95",
    "30, 4, 0.9"
  })
  void aNoisyStraightRoadHasNoBends(double spacing, double noise, double correlation) {
    Route route = read(noisy(drive(10_000, spacing, s -> 0), noise, correlation, 2));
    assertThat(sharpest(route, 0, route.length())).isLessThan(HARMLESS);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "5, 0", "6, 0.95"})
  void wanderingAtAStandstillIsNoBend(double noise, double correlation) {
    List<double[]> fixes = drive(2000, 10, s -> 0);
    List<double[]> standing = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      standing.add(fixes.get(100));
    }
    fixes.addAll(100, noisy(standing, noise, correlation, 3));
    Route route = read(fixes);
    assertThat(sharpest(route, 0, route.length())).isLessThan(HARMLESS);
  }

  @Test
  void aSingleFixThatJumpsAsideIsNoBend() {
    List<double[]> fixes = noisy(drive(2000, 14, s -> 0), 0.5, 0, 4);
    fixes.get(70)[1] += 25;
    Route route = read(fixes);
    assertThat(sharpest(route, 0, route.length())).isLessThan(HARMLESS);
  }

  @Test
  void aPlannersCornerIsShortAndTightBetweenLongStraights() {
    Route route = read(List.of(new double[2], new double[] {600, 0}, new double[] {600, 400}));
    assertThat(1 / route.curvatureAt(600)).isCloseTo(36, withinPercentage(3));
    assertThat(route.curvatureAt(550)).isZero();
    assertThat(route.curvatureAt(650)).isZero();
  }

  @Test
  void aStatedCurvatureHoldsToTheNextRowWhateverItsSign() {
    String rows = "distance_m,elevation_m,curvature_per_m ~ 0,0, ~ 100,0,-0.02 ~ 150,0,0 ~ 300,0,0";
    Route route = Roads.readRows(rows).route();
    assertThat(route.points()).extracting(Route.Point::curvature).containsExactly(0d, 0.02, 0d, 0d);
    assertThat(route.curvatureAt(149.9)).isEqualTo(0.02);
    Roads.assertRefused(rows.replace("-0.02", "50"), "line 3: 50 in column \"curvature_per_m\" is");
  }

  private static List<double[]> drive(double length, double spacing, DoubleUnaryOperator bend) {
    List<double[]> fixes = new ArrayList<>();
    double step = 0.25;
    double[] place = new double[2];
    double heading = 0.4;
    for (int i = 0; i * step <= length; i++) {
      if (i % Math.round(spacing / step) == 0) {
        fixes.add(place.clone());
      }
      heading += step * bend.applyAsDouble(i * step);
      place[0] += step * Math.cos(heading);
      place[1] += step * Math.sin(heading);
    }
    return fixes;
  }

  private static List<double[]> noisy(
      List<double[]> fixes, double noise, double correlation, long seed) {
    Random random = new Random(seed);
    double fresh = noise * Math.sqrt(1 - correlation * correlation);
    double[] error = new double[2];
    List<double[]> noisy = new ArrayList<>();
    for (double[] fix : fixes) {
      error[0] = correlation * error[0] + fresh * random.nextGaussian();
      error[1] = correlation * error[1] + fresh * random.nextGaussian();
      noisy.add(new double[] {fix[0] + error[0], fix[1] + error[1]});
    }
    return noisy;
  }

  private static Route read(List<double[]> fixes) {
    StringBuilder text = new StringBuilder("lat,lon,elevation_m\n");
    for (double[] fix : fixes) {
      text.append(45 + fix[1] / 111_131.78).append(',').append(7 + fix[0] / 78_846.8);
      text.append(",100\n");
    }
    return Roads.read(text.toString()).route();
  }

  private static double sharpest(Route route, double from, double to) {
    return route.points().stream()
        .filter(point -> point.distance() >= from && point.distance() <= to)
        .mapToDouble(Route.Point::curvature)
        .max()
        .orElseThrow();
  }
}
