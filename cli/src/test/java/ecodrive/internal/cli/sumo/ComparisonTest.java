package ecodrive.internal.cli.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.drive.Measures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Measures SUMO = trip(100, 200);
  private static final Measures STUCK = new Measures(false, 50, 10, 0, 0, 0, 0);
  private static final DayTable TABLE = new DayTable(Energy.FUEL);

  private static Measures trip(double time, double fuel) {
    return new Measures(true, time, fuel, 0, 0, 0, 0);
  }

  private static Scores car(Measures controller, Measures cruise) {
    return new Scores("car", Energy.FUEL, 105, controller, cruise, SUMO);
  }

  private static DayScores day(Scores... cars) {
    return new DayScores(1, 1, List.of(cars), Map.of());
  }

  private static String summary(DayScores... days) {
    return String.join(" ", new Comparison(List.of(days)).summary());
  }

  @Test
  void theSavingIsOfMeanFuelAndComesWithTheTimeThatItCost() {
    DayScores good = day(car(trip(105, 170), SUMO));
    DayScores bad = day(car(new Measures(true, 111, 190, 0, 1, 0, 2), SUMO));

    assertThat(summary(good, bad)).contains("10.0 % less fuel", "8.0 s more");
    assertThat(new Comparison(List.of(good, bad)).means().get(0).rows().get(0))
        .containsExactly("controller", "180.0", "108.0", "1 of 2", "1", "2");
    assertThat(TABLE.line(bad)).endsWith("late, collided, ran a red light");
  }

  @Test
  void aLossAgainstCruiseIsSaidBesideTheSavingButNoDifferenceIsNot() {
    Measures ours = trip(105, 165);

    assertThat(summary(day(car(ours, trip(105, 150)))))
        .contains("17.5 % less fuel than SUMO's driver", "10.0 % more fuel than cruise");
    assertThat(summary(day(car(ours, ours)))).endsWith("5.0 s more a trip.");
  }

  @Test
  void aTripThatWasGivenUpSavesNothingAndCountsAsLate() {
    DayScores stuck = day(car(STUCK, SUMO));
    DayScores good = day(car(trip(105, 170), SUMO));

    assertThat(summary(stuck)).contains("no saving");
    assertThat(TABLE.line(stuck)).endsWith("-  did not arrive");
    assertThat(summary(good, stuck)).contains("15.0 % less fuel", "leave out 1 of 2 trips");
    assertThat(new Comparison(List.of(good, stuck)).means().get(0).rows().get(0))
        .contains("1 of 2");
  }

  @Test
  void petrolAndElectricCarsAreScoredApart() {
    Measures usual = new Measures(true, 100, 0, 500, 0, 0, 0);
    Measures ours = new Measures(true, 102, 0, 400, 0, 0, 0);
    Scores electric = new Scores("e", Energy.BATTERY, 105, ours, ours, usual);

    assertThat(summary(day(car(trip(105, 170), SUMO), electric)))
        .contains("15.0 % less fuel", "20.0 % less battery energy");
  }

  @Test
  void aFleetThatSavesByDelayingTheRestIsShownToHaveSavedNothing() {
    Totals usual = new Totals(9, 900, 1800, 0);
    Totals delayed = new Totals(9, 945, 1890, 0);
    Map<Driver, Totals> others =
        Map.of(Driver.CONTROLLER, delayed, Driver.CRUISE, usual, Driver.SUMO, usual);

    assertThat(summary(new DayScores(1, 1, List.of(car(trip(105, 170), SUMO)), others)))
        .contains(
            "The other vehicles took 5.0 % more fuel and 5.0 s more a trip",
            "All together took 3.0 % more fuel");
  }
}
