package ecodrive.internal.controller.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.trip.StoredTrip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DayFitTest {
  private static List<DayConditions> fit(StoredTrip... trips) {
    return DayFit.fit(Stream.of(trips).map(trip -> Evidence.of(trip, MadeUpTrips.LENGTH)).toList())
        .stream()
        .map(Evidence::day)
        .toList();
  }

  @Test
  void itTellsEachDaysMassWindAndOdometerFromTheRoad() {
    List<DayConditions> days =
        fit(
            MadeUpTrips.onHills(1, 1200, 4, 10),
            MadeUpTrips.onHills(2, 1500, -4, -10),
            MadeUpTrips.onHills(5, 1350, 0, 0));

    assertThat(days.get(0).mass()).isCloseTo(1200, within(25.0));
    assertThat(days.get(1).mass()).isCloseTo(1500, within(25.0));
    assertThat(days.get(0).wind() - days.get(1).wind()).isCloseTo(8, within(1.5));
    assertThat(days.get(0).odometerAt(2500) - days.get(1).odometerAt(2500))
        .isCloseTo(20, within(2.0));
  }

  @Test
  void aMassThatAllDaysShareShowsInTheirDifferentSpeeds() {
    assertThat(fit(MadeUpTrips.onHills(1, 1600, 0, 0), MadeUpTrips.onHills(4, 1600, 0, 0)))
        .allSatisfy(day -> assertThat(day.mass()).isCloseTo(1600, within(25.0)));
  }
}
