package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.State;

/**
 * The motion over one sample, by the speed's readings. Units are SI, and forces are per mass.
 *
 * @param speed at its end
 * @param load the resistance, as far as the map and the drag tell it
 * @param bias the rest of it, as far as is known
 */
public record Felt(
    double elapsed,
    double speed,
    double acceleration,
    double load,
    double bias,
    Coupling coupling) {
  /**
   * The acceleration that a force leaves unexplained. A force too small to move off explains rest.
   */
  double unexplainedBy(double force) {
    return acceleration - (speed < State.STANDING ? Math.max(0, force - load) : force - load);
  }

  /** The force that the motion implies. */
  double force() {
    return speed < State.STANDING ? 0 : acceleration + load + bias;
  }
}
