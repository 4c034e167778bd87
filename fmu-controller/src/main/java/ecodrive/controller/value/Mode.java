package ecodrive.controller.value;

/** What the controller steers for at the end of its horizon. */
public enum Mode {
  /** A constant speed chosen for the deadline: the baseline. */
  CRUISE,
  /** Polynomial fits to the best trip so far. */
  POLYNOMIAL,
  /** The convex hull of states of stored trips that still meet the deadline. */
  SAMPLED,
  /** As {@link #SAMPLED}, with whole-trip optima on the learned road in the hull. */
  PLANNED
}
