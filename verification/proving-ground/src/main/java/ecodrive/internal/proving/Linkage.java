package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.vehicle.Vehicle;

/** What a vehicle makes of the controller's command, on one trip. Units are SI. */
public interface Linkage {
  /** Builds them for a trip. */
  interface Kind {
    Linkage of(Vehicle vehicle);
  }

  /** The two forces, with so much traction for each newton that is commanded. */
  static Kind forces(double gain) {
    return vehicle ->
        (command, plant, resistance, duration) ->
            gain * command.tractionForce() + command.brakeForce();
  }

  /**
   * The force to ask of the plant for the next part of a step.
   *
   * @param resistance the true force that would hold the speed
   */
  double force(Command command, Plant plant, double resistance, double duration);
}
