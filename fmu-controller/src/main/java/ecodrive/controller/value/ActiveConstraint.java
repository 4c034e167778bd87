package ecodrive.controller.value;

/** What decides a command. The ordinal is the FMU's {@code activeConstraint} output. */
public enum ActiveConstraint {
  PLAN,
  /** A speed limit, a bend or the comfort band. */
  LIMIT,
  LEADER,
  STOP_LINE,
  /** A stop of the route, its end included. */
  STOP,
  /** The vehicle's force or power. */
  VEHICLE,
  SAFETY_FILTER,
  DRIVER
}
