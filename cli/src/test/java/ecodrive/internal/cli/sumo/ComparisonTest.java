package ecodrive.internal.cli.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final Measures SUMO = new Measures(true, 100, 200, 0, 0);

  private static Day day(Measures controller) {
    return new Day(1, 1, controller, SUMO, SUMO);
  }

  private static List<SumoTrip> taking(double... times) {
    return Arrays.stream(times)
        .mapToObj(time -> new SumoTrip(new Measures(true, time, 1, 0, 0), List.of()))
        .toList();
  }

  @Test
  void theSavingIsOfMeanFuelAndComesWithTheTimeThatItCost() {
    Day good = day(new Measures(true, 105, 170, 0, 0));
    Day bad = day(new Measures(true, 111, 190, 1, 2));

    Comparison comparison = new Comparison(List.of(good, bad), 105);

    assertThat(comparison.summary()).contains("10.0 % less fuel", "8.0 s more");
    assertThat(comparison.tables().get(0).rows().get(0))
        .containsExactly("controller", "180.0", "108.0", "1 of 2", "1", "2");
    assertThat(Comparison.dayLine(bad, 105)).endsWith("late, collided, ran a red light");
  }

  @Test
  void aLossAgainstCruiseIsSaidBesideTheSaving() {
    Measures cruise = new Measures(true, 105, 150, 0, 0);
    Day day = new Day(1, 1, new Measures(true, 105, 165, 0, 0), cruise, SUMO);

    assertThat(new Comparison(List.of(day), 105).summary())
        .contains("17.5 % less fuel than SUMO's driver", "10.0 % more fuel than cruise");
  }

  @Test
  void cruiseIsNotMentionedWhereItDroveAlikeOrDidNotArrive() {
    Measures ours = new Measures(true, 105, 165, 0, 0);
    for (Measures cruise : List.of(ours, new Measures(false, 50, 10, 0, 0))) {
      Day day = new Day(1, 1, ours, cruise, SUMO);
      assertThat(new Comparison(List.of(day), 105).summary()).endsWith("5.0 s more a trip.");
    }
  }

  @Test
  void aTripThatWasGivenUpSavesNothing() {
    Day stuck = day(new Measures(false, 50, 10, 0, 0));

    assertThat(new Comparison(List.of(stuck), 105).summary()).contains("no saving");
    assertThat(Comparison.dayLine(stuck, 105)).endsWith("-  did not arrive");
  }

  @Test
  void theDefaultDeadlineIsFivePercentAboveTheMedian() {
    assertThat(Deadline.choose(taking(900, 100, 200), 50).seconds()).isEqualTo(210);
    assertThat(Deadline.choose(taking(900, 100, 200, 400), 50).seconds()).isEqualTo(315);
  }

  @Test
  void aVehicleThatIsSlowerThanSumoThinksGetsADeadlineThatItCanMeet() {
    Deadline deadline = Deadline.choose(taking(100), 200);

    assertThat(deadline.seconds()).isEqualTo(210);
    assertThat(deadline.explanation()).contains("shortest time");
  }
}
