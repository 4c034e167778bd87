package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Routes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuelTest {
  @TempDir Path memory;

  static Stream<Yardstick> freeRoads() {
    return Stream.concat(Yardstick.ROADS.stream(), Yardstick.VEHICLES.stream());
  }

  static List<Yardstick> limitedRoads() {
    return Yardstick.LIMITS;
  }

  static Stream<Yardstick> realRoads() {
    return Yardstick.ROADS.stream().filter(row -> !row.isSynthetic() && row.deadline() < 2000);
  }

  @ParameterizedTest
  @MethodSource("freeRoads")
  void thePlannedThirdTripIsSmoothAndWithinOnePercentOfTheOptimum(Yardstick yardstick) {
    Scenario scenario = Checks.scenario(yardstick);

    List<Outcome> trips = scenario.drive(Mode.PLANNED, memory, 3);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    assertThat(trips.get(2).fuel()).isLessThan(1.01 * yardstick.optimum());
    assertThat(trips.get(2).rmsJerk()).isLessThan(0.3);
    assertThat(trips.get(0).arrival()).as("cruise").isGreaterThan(0.98 * scenario.deadline());
  }

  @ParameterizedTest
  @MethodSource("freeRoads")
  void withTheElevationSoIsTheFirst(Yardstick yardstick) {
    Scenario scenario = Checks.scenario(yardstick);
    var controller = scenario.controller(Mode.PLANNED, memory).useElevation(true).build();

    Outcome trip = Commute.drive(controller, scenario.plainDay(), scenario.maxSpeed());

    assertSafeAndOnTime(scenario, trip);
    assertThat(trip.fuel()).isLessThan(1.01 * yardstick.optimum());
    assertThat(trip.rmsJerk()).isLessThan(0.3);
  }

  @ParameterizedTest
  @MethodSource("limitedRoads")
  void underSpeedLimitsItIsWithinOneAndAHalfPercent(Yardstick yardstick) {
    Scenario scenario = Checks.scenario(yardstick);

    List<Outcome> trips = scenario.drive(Mode.PLANNED, memory, 3);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    assertThat(trips.get(2).fuel()).isLessThan(1.015 * yardstick.optimum());
  }

  @Test
  void thePapersMethodSavesTwelvePercentByTheEighthTrip() {
    Scenario scenario = Scenario.builtIn();

    List<Outcome> trips = scenario.drive(Mode.POLYNOMIAL, memory, 8);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    assertThat(trips.get(7).fuel()).isLessThan(0.88 * trips.get(0).fuel());
  }

  @ParameterizedTest
  @MethodSource("realRoads")
  void thePapersMethodSavesFuelOnRealRoads(Yardstick yardstick) {
    Scenario scenario = Checks.scenario(yardstick);

    List<Outcome> trips = scenario.drive(Mode.POLYNOMIAL, memory, 3);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    assertThat(trips.get(2).fuel()).isLessThan(0.98 * trips.get(0).fuel());
  }

  @ParameterizedTest
  @EnumSource(names = {"SAMPLED", "PLANNED"})
  void theSavingLastsOnceTheFirstTripsAreForgotten(Mode mode) {
    List<Outcome> trips = Scenario.builtIn().drive(mode, memory, 12);

    assertThat(trips.get(11).fuel()).isLessThan(0.82 * trips.get(0).fuel());
    assertThat(trips).allMatch(trip -> trip.count(Status.FALLBACK) < 5);
  }

  /**
   * What the theory of Learning MPC bounds; fuel alone may rise, in exchange for comfort. The
   * theory takes each solve to be a global optimum. Ours are local, for which 1 % is allowed.
   */
  @ParameterizedTest
  @ValueSource(longs = {34, 46, 102, 129, 139})
  void theStageCostOfSampledDoesNotRise(long seed) {
    List<Outcome> trips = RandomScenarios.scenario(seed, 20_000).drive(Mode.SAMPLED, memory, 6);

    double best = Double.POSITIVE_INFINITY;
    for (Outcome trip : trips) {
      assertThat(Checks.stageCost(trip)).isLessThan(1.01 * best);
      best = Math.min(best, Checks.stageCost(trip));
    }
    assertThat(best).isLessThan(0.92 * Checks.stageCost(trips.get(0)));
  }

  /**
   * The references are from a plain simulation with no lag, whose set speed was bisected. It brakes
   * for the end without rolling out first, which costs it most in a hurry.
   */
  @ParameterizedTest
  @CsvSource({"0, 211.96", "1, 228.57", "3, 179.99"})
  void coastingIsNoMoreThanOnePercentAboveAnIdealCoastingCruiseControl(int road, double ideal) {
    Scenario scenario = Checks.scenario(Yardstick.ROADS.get(road));
    List<Outcome> trips = scenario.drive(Mode.COASTING, memory, 2);

    trips.forEach(trip -> assertSafeAndOnTime(scenario, trip));
    assertThat(trips.get(1).arrival()).isGreaterThan(scenario.deadline() - 2);
    assertThat(trips.get(1).fuel()).isBetween(0.94 * ideal, 1.01 * ideal);
  }

  @ParameterizedTest
  @EnumSource
  void aGenerousDeadlineIsNoReasonToCrawl(Mode mode) {
    Scenario scenario = Scenario.builtIn().withDeadline(7200);

    for (Outcome trip : scenario.drive(mode, memory, 2)) {
      assertSafeAndOnTime(scenario, trip);
      assertThat(trip.arrival()).isLessThan(750);
      assertThat(trip.fuel()).isLessThan(285);
    }
  }

  @Test
  void aRollingStartLearnsToo() {
    Scenario scenario = Scenario.builtIn();
    Day rolling = scenario.plainDay().startingAt(0, 10);

    Outcome first = scenario.drive(Mode.SAMPLED, memory, rolling);

    assertThat(scenario.drive(Mode.SAMPLED, memory, rolling).fuel())
        .isLessThan(0.92 * first.fuel());
  }

  @Test
  void aTripOverHalfTheRoadIsNotTakenForTheBest() {
    Scenario scenario = Scenario.builtIn();
    scenario.drive(Mode.POLYNOMIAL, memory, 1);
    scenario.drive(Mode.POLYNOMIAL, memory, scenario.plainDay().startingAt(2500, 0));

    Outcome whole = scenario.drive(Mode.POLYNOMIAL, memory, scenario.plainDay());

    assertThat(whole.fuel()).isLessThan(230);
    assertThat(whole.count(Status.FALLBACK)).isLessThan(20);
  }

  @Test
  void aHigherComfortWeightIsFeltAtOnceOnALearnedRoad() {
    Scenario scenario = Scenario.builtIn();
    Outcome usual = scenario.drive(Mode.PLANNED, memory, 2).get(1);
    var controller = scenario.controller(Mode.PLANNED, memory).comfortWeight(40).build();

    Outcome smooth = Commute.drive(controller, scenario.plainDay(), scenario.maxSpeed());

    assertSafeAndOnTime(scenario, smooth);
    assertThat(smooth.rmsJerk()).isLessThan(0.9 * usual.rmsJerk());
    assertThat(smooth.fuel()).isGreaterThan(usual.fuel());
  }

  @Test
  void oneTripTeachesTheGrade() {
    Scenario scenario = Scenario.builtIn();

    Outcome second = scenario.drive(Mode.CRUISE, memory, 2).get(1);

    for (Outcome.Row row : second.rows()) {
      double truth = Math.asin(scenario.route().sineAt(row.state().position()));
      assertThat(row.command().gradeEstimate()).isCloseTo(truth, within(0.005));
    }
  }

  @Test
  void theCarNeverWaitsWhereALimitEnds() {
    Path road = Prerequisites.referenceFile("routes/as-published/vecto_regional.vdri");
    Scenario scenario = Scenario.of(Routes.read(road), 1920);

    List<Outcome> trips = scenario.drive(Mode.PLANNED, memory, 2);

    assertSafeAndOnTime(scenario, trips.get(1));
    assertThat(trips.get(1).fuel()).isLessThan(0.92 * trips.get(0).fuel());
    double dwell = scenario.route().stops().stream().mapToDouble(stop -> stop.stop() + 3).sum();
    assertThat(trips.get(1).rows().stream().filter(row -> row.state().speed() < 0.1).count())
        .isLessThan(Math.round(2 * dwell));
  }
}
