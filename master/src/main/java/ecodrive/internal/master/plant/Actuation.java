package ecodrive.internal.master.plant;

import java.util.Locale;

/** Which of the controller's outputs a plant obeys: the values of {@link #PARAMETER}. */
enum Actuation {
  FORCE(Signal.TRACTION_FORCE, Signal.BRAKE_FORCE),
  PEDALS(Signal.ACCELERATOR_PEDAL, Signal.BRAKE_PEDAL),
  ACCELERATION("targetAcceleration", "targetAcceleration"),
  SPEED("targetSpeed", "targetSpeed");

  static final String PARAMETER = "controller.actuation";

  private final String drive;
  private final String brake;

  Actuation(String drive, String brake) {
    this.drive = drive;
    this.brake = brake;
  }

  /** The signal that makes the vehicle go. */
  String drive() {
    return drive;
  }

  /** The signal that makes it stop, which is the same one if it has a loop of its own. */
  String brake() {
    return brake;
  }

  boolean hasOwnLoop() {
    return drive.equals(brake);
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
