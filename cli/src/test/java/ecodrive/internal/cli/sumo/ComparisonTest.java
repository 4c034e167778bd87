package ecodrive.internal.cli.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.drive.Measures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Measures.Conduct LAWFUL = new Measures.Conduct(0, 0, 0, 0, 0);
  private static final Measures SUMO = trip(100, 200);
  private static final Measures STUCK = new Measures(false, 50, 10, 0, 0, 0, LAWFUL);
  private static final DayTable TABLE = new DayTable(Energy.FUEL);

  private static Measures trip(double time, double fuel) {
    return new Measures(true, time, fuel, 0, 0, 0, LAWFUL);
  }

  private static Scores car(Measures controller, Measures cruise) {
    return new Scores("car", Energy.FUEL, 105, trips(controller, cruise, SUMO));
  }

  private static Map<Driver, Measures> trips(Measures controller, Measures cruise, Measures sumo) {
    return Map.of(
        Driver.CONTROLLER, controller, Driver.CRUISE, cruise, Driver.SUMO, sumo, Driver.IDM, sumo);
  }

  private static DayScores day(Scores... cars) {
    return new DayScores(1, 1, List.of(cars), 0, Map.of(), Map.of());
  }

  /** A day on which nine others use 1,800 g, and all ten 2,000 g, with the IDM driver. */
  private static DayScores fleetDay(int trip, double othersFuel) {
    Totals usual = new Totals(9, 900, 1800, 0);
    Totals delayed = new Totals(9, 945, othersFuel, 0);
    Measures ours = trip(105, 170);
    return new DayScores(
        trip,
        trip,
        List.of(car(ours, SUMO)),
        0,
        Map.of(Driver.CONTROLLER, delayed, Driver.SUMO, usual),
        Map.of(
            Driver.CONTROLLER,
            delayed.plus(Totals.of(ours)),
            Driver.IDM,
            usual.plus(Totals.of(SUMO))));
  }

  private static String summary(DayScores... days) {
    return String.join(" ", new Comparison(List.of(days)).summary());
  }

  @Test
  void theSavingIsOfMeanFuelAndComesWithTheTimeThatItCost() {
    DayScores good = day(car(trip(105, 170), SUMO));
    DayScores bad =
        day(
            car(
                new Measures(true, 111, 190, 0, 0, 0, new Measures.Conduct(1, 0, 2, 0.5, 0)),
                SUMO));

    assertThat(summary(good, bad)).contains("10.0 % less fuel", "8.0 s more");
    assertThat(new Comparison(List.of(good, bad)).means().get(0).rows().get(0))
        .containsExactly("controller", "180.0", "108.0", "1 of 2", "1", "2");
    assertThat(TABLE.line(bad)).endsWith("late, collided, ran a red light, sped");
  }

  @Test
  void aLossAgainstCruiseIsSaidBesideTheSaving() {
    assertThat(summary(day(car(trip(105, 165), trip(105, 150)))))
        .contains("17.5 % less fuel and 5.0 s more a trip than the scenario's", "10.0 % more fuel");
  }

  @Test
  void aTripThatWasGivenUpSavesNothingAndCountsAsLate() {
    DayScores stuck = day(car(STUCK, SUMO));
    DayScores good = day(car(trip(105, 170), SUMO));

    assertThat(summary(stuck)).contains("cannot be compared");
    assertThat(TABLE.line(stuck)).endsWith("-  did not arrive");
    assertThat(summary(good, stuck)).contains("15.0 % less fuel", "leave out 1 of 2 trips");
    assertThat(new Comparison(List.of(good, stuck)).means().get(0).rows().get(0))
        .contains("1 of 2");
  }

  @Test
  void petrolAndElectricCarsAreScoredApart() {
    Measures usual = new Measures(true, 100, 0, 500, 0, 0, LAWFUL);
    Measures ours = new Measures(true, 102, 0, 400, 0, 0, LAWFUL);
    Scores electric = new Scores("e", Energy.BATTERY, 105, trips(ours, ours, usual));

    assertThat(summary(day(car(trip(105, 170), SUMO), electric)))
        .contains("15.0 % less fuel", "20.0 % less battery energy");
  }

  @Test
  void aFleetThatSavesByDelayingTheRestIsShownToHaveSavedNothing() {
    assertThat(summary(fleetDay(1, 1890)))
        .contains(
            "The other vehicles took 5.0 % more fuel and 5.0 s more a trip",
            "All together took 3.0 % more fuel", "no confidence interval");
  }

  @Test
  void aFleetsNetEffectLeavesOutTheDaysOfLearningAndSaysWhenItIsNoise() {
    String clear = summary(fleetDay(2, 5000), fleetDay(3, 1729), fleetDay(4, 1731));
    String unclear = summary(fleetDay(3, 1700), fleetDay(4, 1900));

    assertThat(clear)
        .contains("5.0 % less fuel", "trips 3 to 4", "4.4 to 5.6 %")
        .doesNotContain("noise");
    assertThat(unclear).contains("cannot be told from noise");
  }
}
