package ecodrive.internal.vehicle.driveline;

import static ecodrive.internal.vehicle.driveline.Driveline.NEUTRAL;
import static ecodrive.internal.vehicle.driveline.Drivelines.CAR;
import static ecodrive.internal.vehicle.driveline.Drivelines.FUEL_PER_WORK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class DrivelineTest {
  private static final Offset<Double> ROUNDING = within(1e-9);

  @Test
  void aForceCostsTheFuelOfItsTorqueWithEveryLoss() {
    // 500 N and the axle's 20 are 52 Nm in fourth. The gearbox drags 2, and the auxiliaries 2.
    double torque = (52 + 2) / 0.9 + 2;

    assertThat(CAR.engineSpeed(4, 20, 500)).isCloseTo(200, ROUNDING);
    assertThat(CAR.engineTorque(4, 20, 500)).isCloseTo(torque, ROUNDING);
    assertThat(CAR.fuelRate(4, 20, 500)).isCloseTo(FUEL_PER_WORK * 200 * (torque + 20), ROUNDING);
  }

  @Test
  void lossesLowerThePullAndAddToTheEnginesBraking() {
    assertThat(CAR.maxForce(4, 20)).isCloseTo((148 * 0.9 - 2) * 10 - 20, ROUNDING);
    assertThat(CAR.leastFiredForce(4, 20)).isCloseTo((-10 * 1.1 - 2) * 10 - 20, ROUNDING);
    assertThat(CAR.cutOffForce(4, 20)).isCloseTo((-22 * 1.1 - 2) * 10 - 20, ROUNDING);
    for (double force = -900; force < 900; force += 37) {
      assertThat(CAR.wheelForce(2, CAR.clutchTorque(2, force))).isCloseTo(force, ROUNDING);
    }
  }

  @Test
  void aSlippingClutchPullsAtTheLaunchSpeedAndCannotBrake() {
    assertThat(CAR.engineSpeed(1, 1, 2000)).isEqualTo(Drivelines.LAUNCH);
    assertThat(CAR.fuelRate(1, 1, -2000)).isEqualTo(CAR.engine().idleRate());
    assertThat(CAR.canCutOff(1, 2.9)).isFalse();
    assertThat(CAR.canCutOff(1, 3.1)).isTrue();
  }

  @Test
  void theGovernorTakesTheTorqueAwayAboveTheTopSpeed() {
    assertThat(CAR.maxForce(1, 15)).isGreaterThan(5000);
    assertThat(CAR.maxForce(1, 15.5)).isNegative();
  }

  @Test
  void theGearboxChangesDownForMoreForceAndUpOnlyWithAMargin() {
    assertThat(CAR.automaticGear(5, 16, 300)).isEqualTo(5);
    assertThat(CAR.automaticGear(5, 16, 2500)).isEqualTo(2);
    // Fifth is 4 rad/s above the lower line at 15 m/s, and an upshift needs 10.
    assertThat(CAR.automaticGear(5, 15, 300)).isEqualTo(5);
    assertThat(CAR.automaticGear(4, 15, 300)).isEqualTo(4);
    assertThat(CAR.automaticGear(NEUTRAL, 15, 300)).isEqualTo(5);
  }

  @Test
  void itLeavesAGearThatHasRunOutOfSpeedThoughTheNextIsBelowTheLine() {
    Engine usual = CAR.engine();
    Curve fading = new Curve(new double[] {80, 450, 600}, new double[] {150, 150, 0});
    Engine engine =
        new Engine(usual.fuelMap(), fading, usual.drag(), 0.2, 80, 400, usual.cutOff(), 0.6);
    Gearbox close = CAR.gearbox();
    List<Gearbox.Gear> wide = List.of(close.gears().get(0), close.gears().get(2));
    Driveline car =
        new Driveline(
            engine, new Gearbox(wide, 2, 110, close.shift(), close.shiftLines()), CAR.axle());

    assertThat(car.automaticGear(1, 12, 5000)).isEqualTo(1);
    assertThat(car.automaticGear(1, 14, 5000)).isEqualTo(2);
  }

  @Test
  void aRequestGetsTheNearestGearThatNeitherStallsNorOverspeeds() {
    assertThat(CAR.allowedGear(3, 5, 20)).isEqualTo(5);
    assertThat(CAR.allowedGear(3, 99, 20)).isEqualTo(5);
    assertThat(CAR.allowedGear(3, 5, 7)).isEqualTo(3);
    assertThat(CAR.allowedGear(5, 1, 30)).isEqualTo(3);
    assertThat(CAR.allowedGear(NEUTRAL, 4, 0)).isEqualTo(1);
    // Fifth idles at 10 m/s. It is kept down to there, but engaged only from 11.3.
    assertThat(CAR.allowedGear(5, 5, 10.5)).isEqualTo(5);
    assertThat(CAR.allowedGear(4, 5, 10.5)).isEqualTo(4);
  }
}
