package ecodrive.internal.controller.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain.Freewheel;
import ecodrive.vehicle.Vehicle;
import org.junit.jupiter.api.Test;

class GearStateTest {
  private static final PowertrainMode STOPPED = new Freewheel(Kind.STOPPED, 0, 0);
  private static final PowertrainMode AUTOMATIC = Powertrain.of(Vehicle.CAR).modes().get(0);

  /** It gives 1000 N, and lugs below 100 rad/s. */
  private static final PowertrainMode FIFTH =
      new PowertrainMode() {
        @Override
        public Kind kind() {
          return Kind.DRIVE;
        }

        @Override
        public int gear() {
          return 5;
        }

        @Override
        public boolean lugsAt(double engineSpeed) {
          return engineSpeed < 100;
        }

        @Override
        public double maxForce(double speed) {
          return 1000;
        }

        @Override
        public double rate(double speed, double force) {
          return 1;
        }
      };

  private static Measurement at(double speed, int gear, double engineSpeed) {
    return new Measurement(0, speed, 0).withDriveline(gear, engineSpeed);
  }

  private static GearState after(
      GearState state, PowertrainMode requested, Measurement measured, int samples) {
    return samples == 0
        ? state
        : after(state.update(requested, measured, 0.5), requested, measured, samples - 1);
  }

  @Test
  void aGearInWhichTheEngineLugsIsGivenUpOnceItsRatioShows() {
    assertThat(after(GearState.UNKNOWN, FIFTH, at(14, 5, 90), 4).allows(FIFTH, 0, 100)).isTrue();
    assertThat(after(GearState.UNKNOWN, FIFTH, at(14, 5, 90), 5).allows(FIFTH, 0, 100)).isFalse();
    assertThat(after(GearState.UNKNOWN, FIFTH, at(14, 5, 110), 9).allows(FIFTH, 0, 100)).isTrue();
  }

  @Test
  void aLostEngineSpeedIsNoLugging() {
    assertThat(after(GearState.UNKNOWN, FIFTH, at(14, 5, 0), 9).allows(FIFTH, 0, 100)).isTrue();
  }

  @Test
  void aGearIsAwaitedButNotForEver() {
    GearState stopped =
        after(after(GearState.UNKNOWN, FIFTH, at(14, 5, 110), 1), STOPPED, at(0, 0, 2), 20);

    assertThat(after(stopped, AUTOMATIC, at(0, 0, 80), 4).awaitsGear()).isTrue();
    assertThat(after(stopped, AUTOMATIC, at(0, 0, 80), 7).awaitsGear()).isFalse();
    assertThat(after(stopped, AUTOMATIC, at(0, 1, 80), 1).awaitsGear()).isFalse();
    assertThat(after(stopped, AUTOMATIC, at(0, 1, 80), 1).restarts()).isEqualTo(1);
  }

  @Test
  void aTripOfThreeMinutesMayRestartTheEngineSixTimes() {
    GearState state = after(GearState.UNKNOWN, FIFTH, at(14, 5, 110), 1);
    while (state.restarts() < 100 && state.allows(STOPPED, 100, 85)) {
      state = after(after(state, STOPPED, at(14, 0, 0), 3), FIFTH, at(14, 5, 110), 3);
    }

    assertThat(state.restarts()).isEqualTo(6);
  }

  @Test
  void onlyASettledGearWithForceToSparePassesTheCommandOnFirmly() {
    GearState settled = after(GearState.UNKNOWN, FIFTH, at(14, 5, 110), 9);
    GearState first = after(GearState.UNKNOWN, AUTOMATIC, at(4, 1, 160), 9);

    assertThat(settled.couplingUntil(at(14, 5, 110), 0.5, FIFTH, 300)).isEqualTo(Coupling.FIRM);
    assertThat(settled.couplingUntil(at(14, 5, 110), 0.5, FIFTH, 900)).isEqualTo(Coupling.LIMITED);
    assertThat(settled.couplingUntil(at(14, 4, 130), 0.5, FIFTH, 300)).isEqualTo(Coupling.SHIFTING);
    assertThat(first.couplingUntil(at(4.5, 1, 180), 0.5, AUTOMATIC, 1500))
        .isEqualTo(Coupling.INERTIAL);
  }

  @Test
  void aGearThatHasNeverLeftZeroIsNoNeutral() {
    GearState state = after(GearState.UNKNOWN, AUTOMATIC, at(14, 0, 0), 9);

    assertThat(state.isOutOfGear()).isFalse();
    assertThat(state.couplingUntil(at(14, 0, 0), 0.5, AUTOMATIC, 300)).isEqualTo(Coupling.FIRM);
  }
}
