package ecodrive.internal.proving;

import ecodrive.vehicle.Vehicle;

/**
 * An accelerator that shares out the range from overrun to full load in the engaged gear, and a
 * brake pedal. Each does nothing over a free travel, and follows a power law from there.
 *
 * @param curve the accelerator's exponent: below 1 it is sharp at first, as a throttle is
 * @param fullBrake the deceleration in m/s² that the brake pedal asks for at its end
 */
public record Pedals(double freeTravel, double curve, double brakeCurve, double fullBrake)
    implements Linkage.Kind {
  @Override
  public Linkage of(Vehicle vehicle) {
    return (command, plant, resistance, duration) ->
        plant.overrun()
            + share(command.acceleratorPedal(), curve) * (plant.fullLoad() - plant.overrun())
            - share(command.brakePedal(), brakeCurve) * fullBrake * vehicle.mass();
  }

  private double share(double pedal, double exponent) {
    return Math.pow(Math.max(0, pedal - freeTravel) / (1 - freeTravel), exponent);
  }
}
