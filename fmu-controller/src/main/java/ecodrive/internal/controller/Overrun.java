package ecodrive.internal.controller;

import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.vehicle.powertrain.EngineDrag;
import java.util.OptionalDouble;

/**
 * How the engine's drag at one sample differs from the cut-off of a map that knows no gears. Forces
 * are per mass.
 *
 * @param gearTrim how far below the map's edge the present gear is known to drag
 */
record Overrun(EnergyModel energy, State state, GearState gears, double gearTrim) {
  /** A share of the map's drag. */
  private static final double MOST_TRIM_IN_GEAR = 0.25;

  static Overrun of(Preview preview, State state, GearState gears, EngineDrag engine) {
    EnergyModel energy = preview.course().energy();
    double edge = energy.overrunForce(state.speed());
    OptionalDouble drag = engine.force(state.speed(), gears.engineSpeed());
    boolean known = drag.isPresent() && gears.gear() > 0 && edge < 0;
    return new Overrun(
        energy, state, gears, known ? edge - drag.getAsDouble() / preview.vehicle().mass() : 0);
  }

  /**
   * How far below the map's edge to roll. In a gear that drags much more than a plan has reckoned
   * with, a little fuel costs no more than the speed that a cut-off would lose.
   */
  double trim(CutOffTrim metered, boolean planned) {
    double trim = metered.force() + gearTrim;
    boolean tooMuch = trim > -MOST_TRIM_IN_GEAR * energy.overrunForce(state.speed());
    return planned && gears.isReported() && tooMuch ? 0 : trim;
  }

  /** What the meter shows, with a fuel rate in g/s, and its lag and the time elapsed in s. */
  CutOffTrim metered(CutOffTrim last, double fuelRate, double meterLag, double elapsed) {
    boolean settled = !gears.isOutOfGear() && gears.held() > 0;
    double edge = settled ? energy.overrunForce(state.speed()) - gearTrim : 0;
    return last.update(energy, state, edge, fuelRate, meterLag, elapsed);
  }
}
