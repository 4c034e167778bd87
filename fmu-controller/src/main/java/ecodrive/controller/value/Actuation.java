package ecodrive.controller.value;

/** Which of a {@link Command}'s values the vehicle obeys. */
public enum Actuation {
  /** The traction and the brake force. */
  FORCE,
  /** The two pedals, whose effect is learned. */
  PEDALS,
  /** The target acceleration, by a loop of the vehicle's own that allows for the grade. */
  ACCELERATION,
  /** The target speed, by a loop of the vehicle's own or of a traffic simulator. */
  SPEED
}
