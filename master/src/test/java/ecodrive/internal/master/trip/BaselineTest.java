package ecodrive.internal.master.trip;

import static ecodrive.internal.master.trip.Traces.arrivingAt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class BaselineTest {
  private static final DoubleUnaryOperator IDLING = time -> time;
  private static final DoubleUnaryOperator HURRYING = time -> 1e5 / time;

  private final List<Double> driven = new ArrayList<>();

  /** Refuses deadlines below 200 s. */
  private Baseline baseline(DoubleUnaryOperator arrival, DoubleUnaryOperator fuel) {
    return new Baseline(
        deadline -> {
          driven.add(deadline);
          double time = arrival.applyAsDouble(deadline);
          return deadline < 200
              ? Optional.empty()
              : Optional.of(arrivingAt(time, fuel.applyAsDouble(time)));
        });
  }

  private static double arrival(Baseline baseline, double ofTrip, double deadline) {
    return baseline.matching(arrivingAt(ofTrip, 0), deadline).orElseThrow().last().time();
  }

  @Test
  void itArrivesWithATripThatIsEarlyOrLateAndDrivesNothingTwice() {
    Baseline baseline = baseline(deadline -> deadline - 1.5, IDLING);
    assertThat(arrival(baseline, 300, 350)).isEqualTo(300);
    assertThat(arrival(baseline, 360, 350)).isEqualTo(360);
    assertThat(arrival(baseline, 300, 350)).isEqualTo(300);
    assertThat(driven).containsExactly(350.0, 301.5, 361.5);
  }

  @Test
  void aDeadlineThatDoesNotBindIsNoGuide() {
    Baseline baseline = baseline(deadline -> Math.min(480, deadline - 2), IDLING);
    assertThat(arrival(baseline, 420, 7200)).isEqualTo(420);
  }

  @Test
  void aBaselineThatGainsTimeDownhillIsGivenALaterDeadlineThanTheTrip() {
    Baseline baseline =
        baseline(deadline -> Math.rint(2 * (328 + 0.73 * (deadline - 350))) / 2, HURRYING);
    assertThat(arrival(baseline, 349, 350)).isEqualTo(349);
    assertThat(driven).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void oneThatWillNotDriveSoSlowlyIsNotAskedAgainAndAgain() {
    assertThat(arrival(baseline(deadline -> Math.min(430, deadline), IDLING), 583, 2000))
        .isEqualTo(430);
    assertThat(driven).hasSize(2);
  }

  @Test
  void betweenTwoArrivalsItTakesTheOneThatUsesLess() {
    DoubleUnaryOperator even = deadline -> 2 * Math.floor(deadline / 2);
    assertThat(arrival(baseline(even, HURRYING), 349, 350)).isEqualTo(350);
    assertThat(arrival(baseline(even, IDLING), 349, 350)).isEqualTo(348);
  }

  @Test
  void aRefusedDeadlineLeavesTheNearestDriveOrNone() {
    assertThat(arrival(baseline(deadline -> deadline, HURRYING), 190, 210)).isEqualTo(210);
    assertThat(baseline(deadline -> deadline, HURRYING).matching(arrivingAt(190, 0), 195))
        .isEmpty();
  }
}
