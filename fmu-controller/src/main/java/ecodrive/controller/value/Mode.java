package ecodrive.controller.value;

/** What the controller steers for at the end of its horizon. */
public enum Mode {
  /** A constant speed chosen for the deadline, held with the brakes downhill. */
  CRUISE,
  /** Polynomial fits to the best trip so far. */
  POLYNOMIAL,
  /** The convex hull of states of stored trips that still meet the deadline. */
  SAMPLED,
  /** A whole-trip optimum on the learned road and powertrain. */
  PLANNED,
  /** A set speed chosen for the deadline, above which the vehicle rolls: the fair baseline. */
  COASTING
}
