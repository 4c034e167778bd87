package ecodrive.internal.controller.identification;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.trip.StoredTrip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plant that no map describes, whose trips use the same in each mode on every day. */
class MeterGuardTest {
  private static List<Mode> drivenBy(double cruise, double coasting, double planned, int count) {
    Map<Mode, Double> fuel =
        Map.of(Mode.CRUISE, cruise, Mode.COASTING, coasting, Mode.PLANNED, planned);
    List<StoredTrip> trips = new ArrayList<>(List.of(MadeUpTrips.using(1, Mode.CRUISE, cruise)));
    while (trips.size() < count) {
      Mode mode =
          MeterGuard.of(
                  Mode.PLANNED, trips, trips.size(), trip -> trip.summary().used().fuel(), false)
              .baseline()
              .orElse(Mode.PLANNED);
      trips.add(MadeUpTrips.using(trips.size() + 1, mode, fuel.get(mode)));
    }
    return trips.stream().map(stored -> stored.trip().summary().mode()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 95, 103, COASTING",
    "100, 95, 97, COASTING",
    "100, 102, 104, CRUISE",
    "100, 97, 94, PLANNED"
  })
  void itSettlesOnWhatUsesLeast(double cruise, double coasting, double planned, Mode best) {
    assertThat(drivenBy(cruise, coasting, planned, 20).subList(5, 20)).containsOnly(best);
  }

  @Test
  void aClearGainNeedsNoTripOfCoastingAndAClearLossEndsTheTrials() {
    assertThat(drivenBy(100, 95, 80, 10)).doesNotContain(Mode.COASTING);
    assertThat(drivenBy(100, 95, 120, 10)).containsOnlyOnce(Mode.PLANNED);
  }

  @Test
  void aModeThatLostIsTriedAgainInTheEnd() {
    assertThat(drivenBy(100, 95, 120, 70).subList(10, 70)).contains(Mode.PLANNED);
  }
}
