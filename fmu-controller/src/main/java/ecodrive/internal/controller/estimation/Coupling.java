package ecodrive.internal.controller.estimation;

/** How well the driveline has passed a sample's command on to the wheels. */
public enum Coupling {
  FIRM(0),

  /** The engine's inertia has taken a part of it, which is not the actuator's gain. */
  INERTIAL(0.15),

  /** Out of gear or near a gear's full load, the force teaches nothing about the actuator. */
  LIMITED(0),

  /** During a change of gear, not even the force between two readings is known. */
  SHIFTING(0.5);

  private final double doubt;

  Coupling(double doubt) {
    this.doubt = doubt;
  }

  /** The share by which the mean force may differ from what its readings suggest. */
  double doubt() {
    return doubt;
  }
}
