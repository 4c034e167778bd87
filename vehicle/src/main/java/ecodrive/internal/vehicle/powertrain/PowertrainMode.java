package ecodrive.internal.vehicle.powertrain;

/** One way in which a {@link Powertrain} can run, in the same units. */
public interface PowertrainMode {
  /** What the engine or the motor is doing. */
  enum Kind {
    /** It pulls, with any force up to its greatest. */
    DRIVE,
    /** It is dragged along in gear, and an engine's fuel is cut off if it has a cut-off. */
    OVERRUN,
    /** It idles, out of gear. */
    NEUTRAL,
    /** It stands still, out of gear. */
    STOPPED
  }

  Kind kind();

  /** From 1; 0 out of gear, and where the gear is left to the gearbox. */
  default int gear() {
    return 0;
  }

  default boolean runsAt(double speed) {
    return true;
  }

  /** In a mode that rolls, this is the force with which it does. The brakes can lower any force. */
  double maxForce(double speed);

  /** For a force up to the greatest. */
  double rate(double speed, double force);

  /** Whether it gives no traction. */
  default boolean rolls() {
    return kind() != Kind.DRIVE;
  }

  default boolean isInGear() {
    return kind() == Kind.DRIVE || kind() == Kind.OVERRUN;
  }
}
