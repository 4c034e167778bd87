package ecodrive.internal.controller.model;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.model.ModeSequence.Step;
import ecodrive.internal.vehicle.powertrain.ChangePrices;
import ecodrive.internal.vehicle.powertrain.Curve;
import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.GearedPowertrain;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain.Freewheel;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModeSequenceTest {
  private static final double SPEED = 15;

  /**
   * A Willans engine with 1000 N in the higher gear, which runs from 12 m/s, and twice that below.
   */
  private static final EnergyModel ENERGY = energy();

  private static EnergyModel energy() {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (double speed : new double[] {0, 60}) {
      for (double force : new double[] {0, 3000}) {
        points.add(new EnergyMap.Point(speed, force, speed * (250 + force) * 6.5e-5));
      }
    }
    Curve fullLoad = new Curve(new double[] {12, 40}, new double[] {1000, 1000});
    ReferredEngine engine =
        new ReferredEngine(
            9, new EnergyMap(EnergyMap.Source.FUEL, points), CutOff.NONE, fullLoad, 12, 40);
    Powertrain powertrain =
        new RequestedPowertrain(
            new GearedPowertrain(Vehicle.CAR, engine, List.of(2.0, 1.0)),
            List.of(new Freewheel(Kind.NEUTRAL, 0, 0.14), new Freewheel(Kind.STOPPED, 0, 0.03)),
            new ChangePrices(0.02, 0, 0.6, 0));
    return new EnergyModel(
        new LongitudinalDynamics(Vehicle.CAR, powertrain, VehicleEstimate.of(Vehicle.CAR)), 2);
  }

  /** The mode at the middle of a stretch of so many seconds, between two of light traction. */
  private static PowertrainMode during(
      int seconds, double speed, double force, boolean needsEngine) {
    List<Step> steps = new ArrayList<>(Collections.nCopies(30, new Step(SPEED, 0.3, 1, false)));
    steps.addAll(15, Collections.nCopies(seconds, new Step(speed, force, 1, needsEngine)));
    return ModeSequence.along(ENERGY, steps)[15 + seconds / 2];
  }

  @Test
  void theLongerAGlideTheFreerItsMode() {
    assertThat(during(1, SPEED, 0, false).isInGear()).isTrue();
    assertThat(during(4, SPEED, 0, false).kind()).isEqualTo(Kind.NEUTRAL);
    assertThat(during(20, SPEED, 0, false).kind()).isEqualTo(Kind.STOPPED);
    assertThat(during(20, SPEED, 0, true).isInGear()).isTrue();
  }

  @Test
  void itChangesDownForWantOfSpeedOrOfLastingForceButNotForAMoment() {
    double justBeyond = 1020 / Vehicle.CAR.mass();

    assertThat(during(1, 11.5, 0.3, false).gear()).isEqualTo(1);
    assertThat(during(1, SPEED, justBeyond, false).gear()).isEqualTo(2);
    assertThat(during(10, SPEED, 1.2 * justBeyond, false).gear()).isEqualTo(1);
  }

  @Test
  void aForceThatNoGearGivesIsLeftToTheGearbox() {
    assertThat(during(5, SPEED, 2600 / Vehicle.CAR.mass(), false).isRequested()).isFalse();
  }

  @Test
  void anUntimelyChangeWaitsAndABarredOneIsNeverMade() {
    PowertrainMode first = during(1, 11.5, 0.3, false);
    List<Step> steps = Collections.nCopies(30, new Step(SPEED, 0.3, 1, false));

    assertThat(ModeSequence.between(ENERGY, first, steps, first, mode -> true, mode -> false))
        .extracting(PowertrainMode::gear)
        .startsWith(1, 2, 2);
    assertThat(
            ModeSequence.between(
                ENERGY, first, steps, first, mode -> mode.gear() < 2, mode -> true))
        .allMatch(mode -> mode.gear() == 1);
  }
}
