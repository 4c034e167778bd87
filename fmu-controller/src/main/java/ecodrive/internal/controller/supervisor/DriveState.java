package ecodrive.internal.controller.supervisor;

/** The supervisor's states. */
public enum DriveState {
  /** The MPC drives. */
  DRIVE,
  /** A brake law takes the last two seconds to a standstill. */
  STOP,
  /** The brakes hold the vehicle. */
  HOLD,
  /** The commands are not obeyed. Each starts from the real state, so none winds up. */
  OVERRIDDEN,
  /** Position and speed contradict each other, so the brakes stop the vehicle. */
  LOST
}
