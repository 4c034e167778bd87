package ecodrive.internal.master.trip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.vehicle.Vehicle;
import java.util.List;
import org.junit.jupiter.api.Test;

class TripMeasuresTest {
  @Test
  void theRangeOfSpeedLeavesOutMovingOffStoppingAndCreeping() {
    Trace trace = Traces.withSpeeds(0, 5, 4, 15, 9, 20, 14, 3, 0, 0, 6, 14, 12, 14, 2, 0, 0.5, 0);
    assertThat(SpeedRange.of(trace)).isEqualTo(new SpeedRange(9, 20));
    assertThat(SpeedRange.of(Traces.withSpeeds(0, 0)).lowest()).isNaN();
  }

  @Test
  void theBrakesCountOnlyWhatTheBatteryDidNotGetBack() {
    Trace downhill = new Trace(1, true, List.of(braking(0, 0), braking(100, -30_000)));
    EnergyBalance balance = EnergyBalance.of(downhill, Vehicle.CAR);

    double weight = 1325 * 9.81;
    assertThat(balance.drag()).isCloseTo(100 * 0.6 * 2.12 * 0.31 * 10 * 10, within(1e-6));
    assertThat(balance.rolling()).isCloseTo(weight * Math.cos(0.05), within(1e-6));
    assertThat(balance.climbing()).isCloseTo(-100 * weight * Math.sin(0.05), within(1e-6));
    assertThat(balance.brakes()).isEqualTo(100 * 480 - 30_000);
    assertThat(balance.total()).isEqualTo(-30_000);
  }

  private static Sample braking(double position, double battery) {
    Consumption used = new Consumption(0, battery, 0);
    return new Sample(position / 10, position, 10, -480, 0, -480, used, 0, 0, -0.05, 0, 0, 0);
  }
}
