package ecodrive.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.internal.vehicle.powertrain.Curve;
import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import ecodrive.vehicle.EnergyMap;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EngineMapTest {
  /** So that 10 m/s are 1000 rpm. */
  private static final double GEARING = 100 * Engine.RPM;

  private static final double FULL_LOAD = 150 * GEARING;

  @Test
  void theAxesAreInRpmAndNewtonMetresAndTheKeyInGramsPerKilowattHour() {
    String svg = EngineMap.of(engine(40), List.of()).svg();

    assertThat(svg).contains(">1000<", ">4000<", ">140<").doesNotContain(">4500<", ">160<");
    // At full load, 200 g/kWh and a quarter more for friction; the first shade ends 5 % above.
    assertThat(svg).contains(">to 263<");
  }

  @Test
  void thePointsOfTheLastTripStandApartAndEqualOnesAreDrawnOnce() {
    List<Reading> driven =
        List.of(at(5, 12), at(6, 14), at(7, 16), at(4, 20), at(5, 22), at(6, 22));

    assertThat(EngineMap.of(engine(40), driven).svg())
        .containsPattern("class=\"earlier\"[^>]* d=\"(M\\d+,\\d+h0){3}\"")
        .containsPattern("class=\"newest\"[^>]* d=\"(M\\d+,\\d+h0){2}\"");
  }

  @Test
  void brakingIsNotTakenForTheEnginesTorque() {
    Reading braking = new Reading(1, 20, -FULL_LOAD, 0);

    assertThat(EngineMap.of(engine(40), List.of(at(0, 20), braking)))
        .isEqualTo(EngineMap.of(engine(40), List.of(at(0, 20))));
  }

  @Test
  void anEngineThatWasSeenAtOneSpeedIsStillDrawn() {
    assertThat(EngineMap.of(engine(10), List.of(at(0, 10))).svg())
        .contains(">1000<")
        .doesNotContain("NaN", "earlier");
  }

  private static Reading at(double time, double speed) {
    return new Reading(time, speed, FULL_LOAD / 2, 1);
  }

  /** A Willans line of 200 g/kWh, whose friction is a quarter of the full load. */
  private static ReferredEngine engine(double mostSpeed) {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (double speed : new double[] {0, 50}) {
      for (double force : new double[] {0, FULL_LOAD}) {
        double power = speed * (force + FULL_LOAD / 4);
        points.add(new EnergyMap.Point(speed, force, 200 / 3.6e6 * power));
      }
    }
    return new ReferredEngine(
        GEARING,
        new EnergyMap(EnergyMap.Source.FUEL, points),
        CutOff.NONE,
        Curve.sampled(new double[] {10, 40}, speed -> FULL_LOAD),
        10,
        mostSpeed);
  }
}
