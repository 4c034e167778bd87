package ecodrive.internal.controller.estimation;

/** How well the driveline has passed a sample's command on to the wheels. */
public enum Coupling {
  FIRM,

  /** The engine's inertia has taken a part of it, which is not the actuator's gain. */
  INERTIAL,

  /** Out of gear or near a gear's full load, the force teaches nothing about the actuator. */
  LIMITED,

  /** During a change of gear, not even the force between two readings is known. */
  SHIFTING
}
