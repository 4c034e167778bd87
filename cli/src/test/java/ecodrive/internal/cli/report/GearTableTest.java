package ecodrive.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.cli.report.Shading.Shade;
import ecodrive.internal.cli.report.Shading.Span;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Gearing;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GearTableTest {
  private record State(int gear, double engineSpeed, double fuelRate) {}

  private static final State IDLING = new State(0, 70, 0.1);
  private static final State STOPPED = new State(0, 0, 0);

  private static final Trace TRIP =
      trace(
          pulling(4),
          pulling(5),
          new State(5, 150, 0),
          IDLING,
          IDLING,
          pulling(5),
          STOPPED,
          STOPPED,
          STOPPED,
          pulling(6));

  @Test
  void itCountsShiftsAndRestartsAndSharesOutTheTime() {
    assertThat(GearTable.row("trip", TRIP)).containsExactly("trip", "2", "1", "10", "20", "30");
  }

  @Test
  void eachWayToRollIsMarkedAlongTheRoad() {
    assertThat(Shading.rolling(TRIP, "trip 1").shades())
        .extracting(Shade::kind, Shade::spans)
        .containsExactly(
            tuple("CUT_OFF", List.of(new Span(0.02, 0.03))),
            tuple("NEUTRAL", List.of(new Span(0.03, 0.05))),
            tuple("ENGINE_STOPPED", List.of(new Span(0.06, 0.09))));
  }

  @Test
  void anEngineWhoseSpeedIsNotConnectedHasNotStopped() {
    Trace trace = trace(new State(3, 0, 1), new State(0, 0, 0.1));

    assertThat(GearTable.row("trip", trace)).containsExactly("trip", "0", "0", "0", "50", "0");
  }

  @Test
  void aVehicleWhoseGearIsNotConnectedIsNotInNeutral() {
    assertThat(Shading.rolling(trace(IDLING, IDLING), "trip 1").shades()).isEmpty();
  }

  private static State pulling(int gear) {
    return new State(gear, 150, 1);
  }

  /** A sample each second and each 10 m. */
  private static Trace trace(State... states) {
    List<Sample> samples = new ArrayList<>();
    double fuel = 0;
    for (State state : states) {
      int time = samples.size();
      samples.add(
          new Sample(
              time,
              10.0 * time,
              10,
              0,
              0,
              0,
              new Consumption(fuel, 0, 0),
              state.fuelRate(),
              0,
              0,
              0,
              0,
              0,
              new Gearing(state.gear(), state.engineSpeed(), 0),
              ActiveConstraint.PLAN));
      fuel += state.fuelRate();
    }
    return new Trace(1, true, samples);
  }
}
